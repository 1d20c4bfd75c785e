import { cardinality, isEqual, variety, type Multiset } from '../../kernel/multiset.ts';
import { compare, ORDERS, type OrderName } from '../../kernel/order.ts';
import { orderingOf } from '../../kernel/ordering.ts';
import { spell } from '../../kernel/spelling.ts';
import { parseModel } from '../../language/model.ts';
import { parseUniverse } from '../../language/multisets.ts';
import { OPERATORS, type MultisetOperator } from '../../language/operators.ts';
import type { Model } from '../../language/syntax.ts';
import { domainAround } from '../../representations/closure.ts';
import { domainHas } from '../../representations/domain.ts';
import { parseRepresentation } from '../../representations/representation.ts';
import { describedSet } from '../../representations/set.ts';
import { solve } from '../../solver/solve.ts';
import { tracePropagation } from '../../solver/stepper/run.ts';
import type { TileState } from '../../ui/tile/Tile.tsx';
import { counted } from '../../ui/words.ts';

/** Small enough that all nine of its multisets fit on a card. */
export const UNIVERSE = parseUniverse('{1, 1, 2, 2}');

interface Shown {
  readonly sentence: string;
  /** The state of a tile that is not picked. */
  readonly stateOf?: (multiset: Multiset) => TileState;
}

/** A row of tiles, of which the reader picks one, two or any number, and a sentence computed from the picks. */
export interface Illustration {
  readonly order: OrderName;
  readonly picks: 'one' | 'two' | 'many';
  readonly start: readonly Multiset[];
  readonly show: (picked: readonly Multiset[]) => Shown;
}

export const name = (multiset: Multiset): string => spell(multiset, UNIVERSE);
export const valuesIn = (order: OrderName): Multiset[] => [...orderingOf(UNIVERSE, ORDERS[order]).values()];
const keeping =
  (isKept: (multiset: Multiset) => boolean) =>
  (multiset: Multiset): TileState =>
    isKept(multiset) ? 'kept' : 'plain';

export function ofOne(say: (a: Multiset) => string, start: Multiset = [2, 1]): Illustration {
  return { order: 'LL', picks: 'one', start: [start], show: ([a]) => ({ sentence: say(a) }) };
}

export function ofTwo(say: (a: Multiset, b: Multiset) => string, order: OrderName = 'LL'): Illustration {
  return {
    order,
    picks: 'two',
    start: [
      [2, 0],
      [1, 1],
    ],
    show: ([a, b]) => ({ sentence: say(a, b) }),
  };
}

export function operation(operator: MultisetOperator): Illustration {
  const { onCounts } = OPERATORS[operator];
  return ofTwo(
    (a, b) => `${name(a)} ${operator} ${name(b)} = ${name(a.map((count, i) => onCounts(count, b[i])))}`,
  );
}

export function precedence(order: OrderName): Illustration {
  return ofTwo((a, b) => {
    const sign = Math.sign(compare(ORDERS[order], a, b));
    return `In ${order}, ${name(a)} ${['≺', '=', '≻'][sign + 1]} ${name(b)}.`;
  }, order);
}

/** The tiles between the two picks, by some test. */
export function between(
  noun: string,
  isBetween: (a: Multiset, b: Multiset, x: Multiset) => boolean,
): Illustration {
  const show = ([a, b]: readonly Multiset[]): Shown => {
    const has = (x: Multiset): boolean => isBetween(a, b, x);
    const size = valuesIn('LL').filter(has).length;
    return {
      sentence: `The ${noun} from ${name(a)} to ${name(b)} holds ${counted(size, 'multiset')}.`,
      stateOf: keeping(has),
    };
  };
  return {
    order: 'LL',
    picks: 'two',
    start: [
      [1, 0],
      [2, 1],
    ],
    show,
  };
}

export function isInRange(a: Multiset, b: Multiset, x: Multiset): boolean {
  return [cardinality, variety].every((of) => (of(x) - of(a)) * (of(x) - of(b)) <= 0);
}

function closureValues(representationName: string, members: readonly Multiset[]): Multiset[] {
  const representation = parseRepresentation(representationName);
  const set = describedSet(members.map(name).join(', '), UNIVERSE, representation.inUse);
  const domain = domainAround(UNIVERSE, representation, set);
  return valuesIn('LL').filter((value) => domain && domainHas(representation, domain, value));
}

/** The closure of the picks in one representation, and its size in some others. */
export function closureIn(
  order: OrderName,
  representation: string = order,
  ...others: string[]
): Illustration {
  const show = (members: readonly Multiset[]): Shown => {
    const kept = closureValues(representation, members);
    const extras = kept.length - members.length;
    const verdict = extras === 0 ? 'so it is exact' : `${extras} of them extra`;
    const beside = others.map((other) => ` In ${other} it has ${closureValues(other, members).length}.`);
    return {
      sentence: `In ${representation}, the closure of ${counted(members.length, 'member')} has ${counted(kept.length, 'value')}, ${verdict}.${beside.join('')}`,
      stateOf: (multiset) => (kept.some((value) => isEqual(value, multiset)) ? 'extra' : 'plain'),
    };
  };
  return {
    order,
    picks: 'many',
    start: [
      [0, 2],
      [2, 0],
    ],
    show,
  };
}

export function modelWith(lines: string): Model {
  return parseModel(`universe ${name(UNIVERSE.counts)}\n${lines}`);
}

/** What propagation leaves of X, under a constraint that mentions the pick. */
export function propagated(constraintOn: (pick: string) => string): Illustration {
  const show = ([pick]: readonly Multiset[]): Shown => {
    const [constraint, representation] = [constraintOn(name(pick)), parseRepresentation('LL')];
    const { status, end } = tracePropagation(modelWith(`var X\n${constraint}`), representation);
    const has = (x: Multiset): boolean => status !== 'failed' && domainHas(representation, end.domains[0], x);
    const left = valuesIn('LL').filter(has);
    const outcome =
      left.length > 0
        ? `X the ${counted(left.length, 'value')} from ${name(left[0])} to ${name(left.at(-1)!)}`
        : 'X no value: a wipe-out';
    return {
      sentence: `In LL, ${constraint} leaves ${outcome}.`,
      stateOf: (x) => (has(x) ? 'kept' : 'pruned'),
    };
  };
  return { order: 'LL', picks: 'one', start: [[2, 1]], show };
}

/** The ways to split the pick into two different parts, the earlier first. */
export const splitting = (pick: Multiset): string => `var X, Y\nX ⊎ Y = ${name(pick)}\nX ≺ Y`;

export const searched: Illustration = ofOne(
  (pick) => {
    const { nodes, fails, solutions } = solve(modelWith(splitting(pick)), 'LL', { mode: 'all' });
    return `X ⊎ Y = ${name(pick)} with X ≺ Y has ${counted(solutions, 'solution')}. Search in LL takes ${counted(nodes, 'node')}, with ${counted(fails, 'fail')}.`;
  },
  [2, 2],
);
