import { mergeBands } from '../../kernel/bands.ts';
import type { Multiset } from '../../kernel/multiset.ts';
import { nextExtra } from '../../representations/extras.ts';
import type { KnownSet } from '../../store/set.ts';
import { bandLabels, brief, listOf, plural, valueNoun } from '../../ui/words.ts';
import { brokenBound } from './bounds.ts';
import type { Row } from './rows.ts';

export const titles = (rows: readonly Row[]): string => listOf(rows.map(({ title }) => title));
const verb = (rows: readonly Row[], stem: string): string => plural(rows.length, `${stem}s`, stem);

/** "variety 2", if the closure is just one band of this order. */
function bandFilled({ ordering, span }: Row): string | undefined {
  const { keys } = ordering.order;
  for (const depth of keys.keys()) {
    const bands = mergeBands(ordering.bands(), depth);
    const band = bands.find(({ start, end }) => start === span?.from && end === span.to + 1n);
    if (band) return listOf(keys.slice(0, depth + 1).map((key, k) => bandLabels(key, band.values[k])[0]));
  }
  return undefined;
}

/** Which orders capture S exactly, and why the others cannot. */
export function setSentence(shown: readonly Row[], { set, description, listing }: KnownSet): string {
  const noun = valueNoun(shown[0].ordering.universe);
  if (!set)
    return description
      ? 'S has not been counted yet, so no closure is drawn.'
      : 'S does not fit this universe, so no closure is drawn.';
  if (set.size === 0n)
    return `S is empty. Click some ${noun}s to see which orders can hold just those between two bounds.`;
  if (set.size === 1n)
    return `One ${noun} is an interval in every order. Add another to tell the orders apart.`;
  const rows = shown.filter(({ closure }) => closure !== null);
  if (rows.length === 0) return 'The closures have not been counted yet.';
  const exact = rows.filter(({ closure }) => closure!.extras === 0n);
  const inexact = rows.filter((row) => !exact.includes(row));
  const sentences: string[] = [];

  if (exact.length > 0) {
    const band = exact.map(bandFilled).find(Boolean);
    const reason = exact.some(({ span }) => !span)
      ? `nothing else lies within ${plural(exact.length, 'its', 'their')} bounds`
      : band
        ? `${plural(exact.length, 'it keeps', 'they keep')} the ${noun}s of ${band} together`
        : 'nothing else falls between its first member and its last';
    sentences.push(`${titles(exact)} ${verb(exact, 'capture')} S exactly: ${reason}.`);
  } else {
    const tightest = rows.filter((row) => rows.every((other) => row.closure!.size <= other.closure!.size));
    const best =
      tightest.length < rows.length ? `; ${titles(tightest)} ${verb(tightest, 'come')} closest` : '';
    sentences.push(
      `${rows.every(({ span }) => span) ? 'No order' : 'Nothing'} here captures S exactly${best}.`,
    );
  }
  if (inexact.length > 0) {
    const { ordering, closure, span, title } = inexact.find((row) => row.span) ?? inexact[0];
    // An example is given only where finding one is sure to be quick.
    const extra = listing || !span ? null : nextExtra(ordering, set, closure!, null);
    const example = extra
      ? `, such as ${brief(extra, ordering.universe)}${inexact.length > 1 ? ` in ${title}` : ''}`
      : '';
    sentences.push(
      `${exact.length > 0 || inexact.length === 1 ? titles(inexact) : 'Each'} must keep extra values that lie ${inexact.every(({ span }) => span) ? 'between members' : 'within the bounds'}${example}.`,
    );
  }
  return sentences.join(' ');
}

/** What becomes of one multiset in each row. It continues a sentence that starts with the multiset. */
export function valueSentence(rows: readonly Row[], { has, set }: KnownSet, multiset: Multiset): string {
  if (set?.size === 0n) return '';
  const closed = rows.filter(({ span }) => span !== null);
  const side = (row: Row, end: 'lower' | 'upper'): number =>
    row.ordering.compare(multiset, row.closure![end]);
  if (has(multiset)) {
    const roles = (['lower', 'upper'] as const).flatMap((end) => {
      const where = closed.filter((row) => side(row, end) === 0);
      return where.length > 0 ? [`the ${end} bound in ${titles(where)}`] : [];
    });
    return roles.length > 0
      ? `is in S. It is ${roles.join(', and ')}.`
      : 'is in S, so every closure keeps it.';
  }
  const before = closed.filter((row) => side(row, 'lower') < 0);
  const after = closed.filter((row) => side(row, 'upper') > 0);
  const breaches = rows.flatMap((row) => {
    const bound = row.closure?.domain && brokenBound(row, row.closure.domain, multiset);
    return bound ? [{ row, bound }] : [];
  });
  const leaving = [...before, ...after, ...breaches.map(({ row }) => row)];
  const keeping = rows.filter((row) => row.closure && !leaving.includes(row));
  return [
    keeping.length > 0
      ? `is not in S, yet ${titles(keeping)} must keep it: it lies between ${plural(keeping.length, 'its', 'their')} bounds.`
      : 'is not in S.',
    before.length > 0 && `${titles(before)} ${verb(before, 'put')} it before every member.`,
    after.length > 0 && `${titles(after)} ${verb(after, 'put')} it after every member.`,
    ...breaches.map(({ row, bound }) => `${row.title} leaves it out for ${bound}.`),
  ]
    .filter(Boolean)
    .join(' ');
}
