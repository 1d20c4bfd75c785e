import { boxHas, type Box } from '../kernel/box.ts';
import { countBoxes, countingWork } from '../kernel/counting.ts';
import {
  boxesBeyond,
  intervalAround,
  intervalAroundBoxes,
  intervalBoxes,
  intervalHas,
  intervalSize,
  type Interval,
} from '../kernel/interval.ts';
import { universeSize, type Multiset, type Universe } from '../kernel/multiset.ts';
import { ORDERS, type Order } from '../kernel/order.ts';
import { orderingOf } from '../kernel/ordering.ts';
import { compileCondition } from '../language/evaluate.ts';
import { InputError } from '../language/errors.ts';
import { LIMITS } from '../language/limits.ts';
import { printCount } from '../kernel/print.ts';
import { parseSet, type SetDescription } from '../language/set.ts';
import { visit, type Condition } from '../language/syntax.ts';
import { candidatesFor, censusOfList, hullOfBoxes, takeCensus, type Census } from './census.ts';
import { Splitter } from './split.ts';

/** A set of multisets, the paper's S, however it was described. */
export interface MultisetSet {
  readonly size: bigint;
  readonly has: (multiset: Multiset) => boolean;
  /** Its closure in an order. Null if it is empty. */
  readonly interval: (order: Order) => Interval | null;
  /** The least box around it. Null if it is empty. */
  readonly hull: () => Box | null;
  /** The members as disjoint boxes, where they have that form. */
  readonly boxes?: readonly Box[];
  /** Likewise all that is not a member. */
  readonly complement?: () => readonly Box[];
}

/** Additions, and visits to a rule's parts, that fit in a keystroke's time. */
const QUICK_COUNTING = 3_000_000;
const QUICK_EVALUATION = 100_000;

const TOO_MANY_TO_LIST =
  `This rule has to be tried on each multiset, and there are more than the limit of ${printCount(LIMITS.enumeration)}. ` +
  'Use a smaller universe, or add a bound on cardinality, variety or occurrences.';

export function fromCensus({ size, corners, hull }: Census, has: MultisetSet['has']): MultisetSet {
  return { size, has, interval: (order) => intervalAround(order, corners), hull: () => hull };
}

function fromBoxes(boxes: readonly Box[]): Pick<MultisetSet, 'boxes' | 'interval' | 'hull'> {
  let hull: Box | null | undefined;
  return {
    boxes,
    interval: (order) => intervalAroundBoxes(order, boxes),
    hull: () => (hull ??= hullOfBoxes(boxes)),
  };
}

/** The boxes must be disjoint, and none empty. */
export function boxedSet(boxes: readonly Box[]): MultisetSet {
  return {
    ...fromBoxes(boxes),
    size: countBoxes(boxes),
    has: (multiset) => boxes.some((box) => boxHas(box, multiset)),
  };
}

/** The members must be distinct. */
export function listedSet(universe: Universe, members: readonly Multiset[]): MultisetSet {
  const names = new Set(members.map((member) => member.join()));
  return fromCensus(censusOfList(universe, members), (multiset) => names.has(multiset.join()));
}

/** An interval as the rule that says the same. */
export function intervalRule(order: Order, { lower, upper }: Interval): Condition {
  const left = { kind: 'variable', index: 0 } as const;
  return {
    kind: 'and',
    operands: [
      { kind: 'position', operator: '⪰', left, right: { kind: 'constant', value: lower }, order },
      { kind: 'position', operator: '⪯', left, right: { kind: 'constant', value: upper }, order },
    ],
  };
}

function intervalSet(universe: Universe, order: Order, interval: Interval): MultisetSet {
  return {
    ...fromBoxes(intervalBoxes(universe, order, interval)),
    size: intervalSize(orderingOf(universe, order), interval),
    has: (multiset) => intervalHas(order, interval, multiset),
    complement: () => [
      ...boxesBeyond(universe, order, interval.lower, 'lower'),
      ...boxesBeyond(universe, order, interval.upper, 'upper'),
    ],
  };
}

export function membershipTest(
  universe: Universe,
  rule: Condition,
  inUse: Order = ORDERS.LL,
): MultisetSet['has'] {
  const holds = compileCondition(rule, universe, inUse);
  return (multiset) => holds([multiset]);
}

/** A rule's set, from a census taken elsewhere. */
export function countedSet(
  universe: Universe,
  rule: Condition,
  census: Census,
  inUse: Order = ORDERS.LL,
): MultisetSet {
  const split = new Splitter(universe, inUse).split(rule);
  return {
    ...fromCensus(census, membershipTest(universe, rule, inUse)),
    ...(split && { boxes: split.yes, complement: () => split.no }),
  };
}

function quickRuleSet(universe: Universe, rule: Condition, inUse: Order): MultisetSet | null {
  const has = membershipTest(universe, rule, inUse);
  const split = new Splitter(universe, inUse).split(rule);
  if (split && countingWork(split.yes) <= QUICK_COUNTING) {
    return { ...fromBoxes(split.yes), size: countBoxes(split.yes), has, complement: () => split.no };
  }
  let parts = 0n;
  visit(rule, () => parts++);
  return universeSize(universe) * parts <= QUICK_EVALUATION
    ? fromCensus(takeCensus(universe, rule, inUse), has)
    : null;
}

/** The set, or null for a rule whose census belongs in a worker. */
export function quickSet(
  universe: Universe,
  description: SetDescription,
  inUse: Order = ORDERS.LL,
): MultisetSet | null {
  switch (description.kind) {
    case 'list':
      return listedSet(universe, description.members);
    case 'interval':
      return intervalSet(universe, description.order, description.interval);
    case 'rule':
      return quickRuleSet(universe, description.condition, inUse);
  }
}

/** A set's text, read as far as is quick. */
export interface SetReading {
  readonly description: SetDescription;
  /** Null while the rule still needs its census. */
  readonly set: MultisetSet | null;
}

/** Throws an InputError if the text is bad, or is a rule that would need too much listing. */
export function readSet(text: string, universe: Universe, inUse?: Order): SetReading {
  const description = parseSet(text, universe, inUse !== undefined);
  const order = inUse ?? ORDERS.LL;
  const set = quickSet(universe, description, order);
  if (!set && description.kind === 'rule' && !new Splitter(universe, order).split(description.condition)) {
    const candidates = candidatesFor(universe, description.condition, order);
    // This runs on a keystroke, so candidates that would take long even to count are refused too.
    if (countingWork(candidates) > 10 * QUICK_COUNTING || countBoxes(candidates) > LIMITS.enumeration) {
      throw new InputError(TOO_MANY_TO_LIST, text, { from: 0, to: text.length });
    }
  }
  return { description, set };
}

/** The set that a text describes, however long its census takes. */
export function describedSet(text: string, universe: Universe, inUse?: Order): MultisetSet {
  const { description, set } = readSet(text, universe, inUse);
  if (set || description.kind !== 'rule') return set!;
  const census = takeCensus(universe, description.condition, inUse ?? ORDERS.LL);
  return countedSet(universe, description.condition, census, inUse);
}
