import { cardinality, isSubset, variety } from '../../kernel/multiset.ts';
import { compare, DEFINITION_1, ORDERS } from '../../kernel/order.ts';
import { orderingOf } from '../../kernel/ordering.ts';
import { replay } from '../../solver/replay/replay.ts';
import { solve } from '../../solver/solve.ts';
import type { Term } from '../../ui/glossary/terms.ts';
import { counted } from '../../ui/words.ts';
import {
  between,
  closureIn,
  isInRange,
  modelWith,
  name,
  ofOne,
  ofTwo,
  operation,
  precedence,
  propagated,
  searched,
  splitting,
  UNIVERSE,
  valuesIn,
  type Illustration,
} from './examples.ts';

export interface Entry {
  /** The heading, if it says more than the term. */
  readonly title?: string;
  readonly definition: string;
  readonly example: Illustration;
}

const interval = between('interval', (a, b, x) => compare(ORDERS.LL, x, a) * compare(ORDERS.LL, x, b) <= 0);
const inclusion = ofTwo((a, b) => `${name(a)} ⊆ ${name(b)} is ${String(isSubset(a, b))}.`);
const narrowed = propagated((pick) => `X ⊂ ${pick}`);
const vector = (counts: readonly number[]): string => `⟨${counts.join(',')}⟩`;

export const ENTRIES: Record<Term, Entry> = {
  multiset: {
    definition:
      'A set whose elements may repeat, like a bag of coins. A tile draws one, with a dot for each copy.',
    example: ofOne((a) => `${name(a)} holds ${a[0]} of element 1 and ${a[1]} of element 2.`),
  },
  universe: {
    title: 'universe, U',
    definition: 'The most copies of each element that are on hand. Every multiset in play is a part of it.',
    example: ofOne(
      (a) =>
        `${name(a)} is one of the ${valuesIn('LL').length} multisets of the universe ${name(UNIVERSE.counts)}.`,
    ),
  },
  'occurrence vector': {
    definition: 'A multiset written as its number of copies of each element, in turn.',
    example: ofOne((a) => `${name(a)} has the vector ${vector(a)}.`),
  },
  occ: {
    title: 'occ(e, X)',
    definition: 'How many copies of the element e the multiset X has. X[e] means the same.',
    example: ofOne((a) => `occ(1, ${name(a)}) = ${a[0]}`),
  },
  cardinality: {
    title: 'cardinality, or length, |x|',
    definition: 'The size of a multiset, counting every copy.',
    example: ofOne((a) => `|${name(a)}| = ${cardinality(a)}`),
  },
  variety: {
    title: 'variety, ‖x‖',
    definition: 'The number of different elements in a multiset. It is not its size: repeats add nothing.',
    example: ofOne((a) => `‖${name(a)}‖ = ${variety(a)}, and |${name(a)}| = ${cardinality(a)}`),
  },
  '∅': {
    title: '∅, the empty multiset',
    definition: 'The multiset with nothing in it.',
    example: ofOne((a) => `${vector(a)} is ${name(a)}, of length ${cardinality(a)}.`, [0, 0]),
  },
  '∈': {
    title: '∈, is in',
    definition: 'e ∈ X says that X has at least one copy of e, and e ∉ X that it has none.',
    example: ofOne((a) => `2 ${a[1] > 0 ? '∈' : '∉'} ${name(a)}`),
  },
  '⊆': {
    title: '⊆, is a subset of',
    definition:
      'A ⊆ B says that B has at least as many copies of each element as A. A ⊂ B adds that they differ.',
    example: inclusion,
  },
  '∩': {
    title: '∩, intersection',
    definition: 'What two multisets share: of each element, the fewer copies.',
    example: operation('∩'),
  },
  '∪': {
    title: '∪, union',
    definition: 'The least multiset that holds both: of each element, the more copies.',
    example: operation('∪'),
  },
  '⊎': {
    title: '⊎, union-plus',
    definition: 'Two bags poured into one: the copies of each element are added.',
    example: operation('⊎'),
  },
  '∖': {
    title: '∖, difference',
    definition: 'What is left of the first multiset once the second’s copies are taken out.',
    example: operation('∖'),
  },
  '△': {
    title: '△, symmetric difference',
    definition: 'The copies that one of two multisets has and the other lacks.',
    example: operation('△'),
  },
  variable: {
    definition: 'An unknown that a solver must find. Its value here is a whole multiset, or an integer.',
    example: narrowed,
  },
  domain: {
    definition:
      'The values that a variable may still take. They are too many to list, so a solver keeps only bounds.',
    example: narrowed,
  },
  constraint: {
    definition:
      'A condition that the variables must meet. A problem’s variables and constraints are its model.',
    example: ofOne(
      (a) => `X = ${name(a)} ${cardinality(a) === 2 ? 'meets' : 'breaks'} the constraint |X| = 2.`,
    ),
  },
  solution: { definition: 'A value for each variable that meets all the constraints.', example: searched },
  objective: {
    definition: 'A number to make as small or as large as possible. A solution that does so is optimal.',
    example: ofOne((a) => {
      const { objective } = solve(modelWith(`var X\nX ⊆ ${name(a)}\nmaximize ‖X‖`), 'LL');
      return `With X ⊆ ${name(a)}, the greatest ‖X‖ is ${objective}.`;
    }),
  },
  solver: {
    definition:
      'A program that finds solutions. It rules out values by reasoning, and guesses when that stops.',
    example: searched,
  },
  'subset bounds': {
    title: 'subset bounds, SB',
    definition:
      'The least and the most copies of each element. They allow every mix of those counts, so they forget a total.',
    example: closureIn('LL', 'SB'),
  },
  lattice: {
    definition:
      'A drawing of the universe in layers by length, with a line wherever one copy is added. Subset bounds are a diamond in it.',
    example: inclusion,
  },
  bounds: {
    definition: 'A lower and an upper value that stand for a whole domain: everything between them is kept.',
    example: interval,
  },
  'total order': {
    definition: 'A way to put all multisets in one line, so that of any two, one comes first.',
    example: precedence('LL'),
  },
  '⪯': {
    title: '⪯, comes no later than',
    definition:
      'A ⪯ B says that A is B or comes before it, in the order in use. A ≺ B says that it comes before.',
    example: precedence('LL'),
  },
  lex: {
    definition:
      'Dictionary order on occurrence vectors. At the first element where two differ, fewer copies come first.',
    example: ofTwo(
      (a, b) => `In lex, ${vector(a)} ${(a[0] - b[0] || a[1] - b[1]) < 0 ? '≺' : '⪰'} ${vector(b)}.`,
    ),
  },
  colex: {
    definition:
      'Lex read from the last element back. LC, VC, LVC and VLC are LL, VL, LVL and VLL with colex in place of lex.',
    example: precedence('LC'),
  },
  LL: {
    title: 'LL, length then lex',
    definition: 'The order that sorts by length, and breaks ties by lex.',
    example: closureIn('LL'),
  },
  'length-lex': {
    definition:
      'Gervet and Van Hentenryck’s order of sets, and the paper’s Definition 1: by length, and then as words in a dictionary. It breaks ties the opposite way to LL.',
    example: ofTwo(
      (a, b) =>
        `In length-lex, ${name(a)} ${['≺', '=', '≻'][Math.sign(compare(DEFINITION_1, a, b)) + 1]} ${name(b)}.`,
    ),
  },
  VL: {
    title: 'VL, variety-lex',
    definition: 'The order that sorts by variety, and breaks ties by lex.',
    example: closureIn('VL'),
  },
  LVL: {
    title: 'LVL, length-variety-lex',
    definition: 'The order that sorts by length, then variety, then lex.',
    example: closureIn('LVL'),
  },
  VLL: {
    title: 'VLL, variety-length-lex',
    definition: 'The order that sorts by variety, then length, then lex.',
    example: closureIn('VLL'),
  },
  rank: {
    definition: 'How many multisets come before this one in an order.',
    example: ofOne((a) => `${name(a)} has rank ${orderingOf(UNIVERSE, ORDERS.LL).rank(a)} in LL.`),
  },
  interval: { definition: 'Two bounds, and all that an order puts between them.', example: interval },
  closure: {
    definition:
      'All that the tightest bounds around a set keep. In an order, it runs from the set’s first member to its last.',
    example: closureIn('LL'),
  },
  'extra value': {
    definition: 'A value that is inside the closure of a set but is no member of it. It is drawn hatched.',
    example: closureIn('LL'),
  },
  exact: {
    definition: 'A closure is exact if it has no extra value, so the bounds lose nothing.',
    example: closureIn('LVL'),
  },
  density: {
    definition:
      'The share of the multisets in a stretch of an order that are members of a set. A solid block means an exact closure.',
    example: closureIn('VL'),
  },
  range: {
    definition:
      'The multisets whose length lies between two numbers, and whose variety does too. Unlike an interval, it needs no order.',
    example: between('range', isInRange),
  },
  expressive: {
    definition:
      'One order is more expressive than another if it is exact whenever the other is, and sometimes besides.',
    example: closureIn('LVL', 'LVL', 'LL'),
  },
  compact: {
    definition:
      'One order is more compact than another if its closure is never larger, and is sometimes smaller.',
    example: closureIn('LVL', 'LVL', 'LL'),
  },
  'linked pair': {
    definition: 'An interval in each of two orders, such as LL+VL. It keeps only what lies in both.',
    example: closureIn('LL', 'LL+VL', 'LL', 'VL'),
  },
  'SB+CR+VR': {
    definition:
      'Subset bounds, with bounds on cardinality and on variety as well. CR and VR stand for reasoning on those two.',
    example: closureIn('LL', 'SB+CR+VR', 'SB'),
  },
  HYBRID: {
    definition: 'Subset bounds, with bounds on cardinality and an interval in plain colex as well.',
    example: closureIn('LL', 'HYBRID', 'SB'),
  },
  support: {
    definition:
      'Values for a constraint’s other variables, within their domains, that make it true together with a given value.',
    example: ofOne((a) => {
      const { solution } = solve(modelWith(`var Y\n${name(a)} ⊂ Y`), 'LL');
      return `In X ⊂ Y, X = ${name(a)} has ${solution ? `the support Y = ${name(solution.Y)}` : 'no support'}.`;
    }),
  },
  revision: {
    title: 'arc, revision',
    definition:
      'An arc is a constraint and one of its variables. To revise it is to move that variable’s bounds inwards until each has a support.',
    example: narrowed,
  },
  propagation: {
    definition:
      'Checking the bounds against each constraint again and again, since one domain that narrows can narrow others. It loses no solution.',
    example: narrowed,
  },
  'bounds consistency': {
    title: 'bounds consistency, fixpoint',
    definition:
      'Where propagation stops: every bound has a support in every constraint. Values between the bounds may have none.',
    example: narrowed,
  },
  'wipe-out': {
    definition: 'A domain has no value left, which proves that there is no solution from here.',
    example: { ...narrowed, start: [[0, 0]] },
  },
  'search tree': {
    definition:
      'When propagation stops, a solver guesses: a variable is its lower bound, or else it comes later. Each guess makes a node.',
    example: searched,
  },
  fail: {
    definition:
      'A node of the search tree where propagation ends in a wipe-out. Fewer fails mean less wasted work.',
    example: searched,
  },
  replay: {
    definition:
      'Making one representation’s guesses again under another. Any difference is then due to propagation alone.',
    example: ofOne(
      (a) => {
        const { fails, both, saved, missed } = replay(modelWith(splitting(a)), 'LL', 'SB', { mode: 'all' });
        return `X ⊎ Y = ${name(a)} with X ≺ Y has ${counted(fails, 'fail')} in LL. SB shares ${both}, saves ${saved} and misses ${missed}.`;
      },
      [2, 2],
    ),
  },
};
