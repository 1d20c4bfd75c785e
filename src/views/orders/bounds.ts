import { inRange } from '../../kernel/box.ts';
import { intervalHas } from '../../kernel/interval.ts';
import { keyValue } from '../../kernel/key.ts';
import { isSetUniverse, type Multiset, type Universe } from '../../kernel/multiset.ts';
import { printElement } from '../../kernel/print.ts';
import { elementStates } from '../../kernel/sets.ts';
import { spellBounds } from '../../kernel/spelling.ts';
import type { Domain } from '../../representations/domain.ts';
import { withShortNames } from '../../ui/tile/names.ts';
import type { Row } from './rows.ts';

/** The bounds of a closure that is not one interval, shortened where a multiset is longer than `most` characters. */
export function boundsText(
  { representation, ordering: { universe }, nameOf }: Row,
  { box }: Domain,
  most: number,
): string {
  const { occurrences, keys, orders } = representation;
  if (!occurrences) return nameOf(`where ${orders[0].name} and ${orders[1].name} overlap`);
  const [least, greatest] = spellBounds(box.least, box.most, universe, most);
  const ranges = keys.map((key) => `${key}\u00A0${[...new Set(box[key])].join('–')}`);
  return [`${least} ⊆ X ⊆ ${greatest}`, ranges.join(', ')].join('\n').trim();
}

const MOST_NAMED = 8;

/** What subset bounds on a set say of each element, as a line each for those in, undecided and out. */
export function elementStatesText(universe: Universe, { box }: Domain): string {
  const states = elementStates(box.least, box.most);
  return (['in', 'undecided', 'out'] as const)
    .flatMap((state) => {
      const names = withShortNames(universe).elements.filter((_, i) => states[i] === state);
      return names.length === 0
        ? []
        : `${state}: ${names.length > MOST_NAMED ? `${names.length} elements` : names.join(', ')}`;
    })
    .join(';\n');
}

/** The first of those bounds that a multiset breaks, as in "its variety". Undefined if the closure keeps it. */
export function brokenBound(row: Row, { box, intervals }: Domain, multiset: Multiset): string | undefined {
  const { keys, orders } = row.representation;
  const element = multiset.findIndex((count, i) => !inRange([box.least[i], box.most[i]], count));
  if (element >= 0) {
    const { universe } = row.ordering;
    const name = printElement(universe.elements[element]);
    return isSetUniverse(universe)
      ? `${multiset[element] > 0 ? 'having' : 'lacking'} ${name}`
      : `its copies of ${name}`;
  }
  const key = keys.find((each) => !inRange(box[each], keyValue(each, multiset)));
  if (key) return `its ${key}`;
  const order = orders.find((each, i) => !intervalHas(each, intervals[i], multiset));
  return order && `its place in ${row.nameOf(order.name)}`;
}
