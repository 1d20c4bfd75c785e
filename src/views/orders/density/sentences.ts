import { keyValue, unsigned } from '../../../kernel/key.ts';
import type { KnownSet } from '../../../store/set.ts';
import { countText, plural, unbroken, valueNoun } from '../../../ui/words.ts';
import type { Row } from '../rows.ts';
import { titles } from '../sentences.ts';

/** A share in words: "38%", "1.9%", or "1 in 4,000" where a percentage would say too little. Only all is 100%. */
export function shareText(part: bigint, whole: bigint): string {
  const percent = Number((100_000n * part) / whole) / 1000;
  if (percent < 1) return `about ${unbroken(`1 in ${countText((2n * whole + part) / (2n * part))}`)}`;
  if (percent > 99.9 && part < whole) return 'over 99.9%';
  return `${percent < 10 || percent > 99 ? Number(percent.toFixed(1)) : Math.round(percent)}%`;
}

/** " from length 3 to 30", if the closure crosses bands of the order's first key. */
function bandsCrossed({ ordering: { order }, closure }: Row): string {
  const key = order.keys.at(0);
  if (!key) return '';
  const { on } = unsigned(key);
  const name = typeof on === 'string' ? on : `${on.name} =`;
  const [first, last] = [closure!.lower, closure!.upper].map((bound) => keyValue(on, bound));
  return first === last ? ` within ${name} ${first}` : ` from ${name} ${first} to ${last}`;
}

/** Which orders hold S as one block, and how thinly the loosest one spreads it. */
export function densitySentence(rows: readonly Row[], { set }: KnownSet): string {
  const closed = rows.filter(({ closure }) => closure !== null);
  if (!set || closed.length === 0) return '';
  const solid = closed.filter(({ span, closure }) => span && closure!.extras === 0n);
  const [loosest, ...others] = closed
    .filter(({ closure }) => closure!.extras > 0n)
    .sort((a, b) => Number(b.closure!.size - a.closure!.size));
  const share = ({ closure }: Row): string => shareText(set.size, closure!.size);
  const tightest = others.at(-1);
  return [
    solid.length > 0 && `S is one solid block in ${titles(solid)}.`,
    loosest &&
      (loosest.span
        ? `${loosest.title} scatters ${solid.length > 0 ? 'it' : 'S'}${bandsCrossed(loosest)}, so members are ${share(loosest)} of that closure.`
        : `Members are ${share(loosest)} of what ${loosest.title} keeps.`),
    solid.length === 0 && tightest && `In ${tightest.title} they are ${share(tightest)}.`,
    solid.length === 0 &&
      !loosest &&
      `${titles(closed)} ${plural(closed.length, 'keeps', 'keep')} only the members.`,
  ]
    .filter(Boolean)
    .join(' ');
}

/** What a linked pair keeps, beside what each of its orders keeps alone. */
export function squareSentence([across, up, pair]: readonly Row[]): string {
  if (!across.closure || !up.closure || !pair.closure) return '';
  const [size, extras] = [pair.closure.size, pair.closure.extras];
  const asTight = [across, up].filter(({ closure }) => closure!.size === size);
  const gain =
    asTight.length > 0
      ? `That is no fewer than ${asTight[0].title} keeps alone.`
      : `Alone, ${across.title} keeps ${countText(across.closure.size)} and ${up.title} keeps ${countText(up.closure.size)}.`;
  const rest = extras === 0n ? 'no extra value' : `${countText(extras)} of them extra`;
  return `${pair.title} keeps only what lies where the two closures cross: ${countText(size)} ${plural(size, valueNoun(pair.ordering.universe))}, ${rest}. ${gain}`;
}
