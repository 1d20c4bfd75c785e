import { counterexample as findCounterexample } from '../analysis/counterexample.ts';
import { relate as relateOrders } from '../analysis/relate.ts';
import type { Key } from '../kernel/key.ts';
import { isWithin, type Multiset, type Universe } from '../kernel/multiset.ts';
import { printMultiset as print } from '../kernel/print.ts';
import * as parsers from '../language/library.ts';
import { ordering as orderingNamed, type Ordering } from '../language/order.ts';
import { closure as closureOfText } from '../representations/closure.ts';
import { toMiniZinc as writeMiniZinc } from '../representations/minizinc.ts';
import { conflict as findConflict } from '../solver/conflict.ts';
import { propagate as propagateModel } from '../solver/propagate.ts';
import { replay as replaySearch } from '../solver/replay/replay.ts';
import { solve as solveModel } from '../solver/solve.ts';
import { study as runStudy } from '../solver/study.ts';
import {
  arrayOf,
  checked,
  isObject,
  objectWith,
  oneOf,
  optional,
  options,
  recordOf,
  type Check,
} from './arguments.ts';
import {
  CALLBACK,
  ELEMENTS,
  INTEGER,
  MODE,
  MODEL,
  MULTISET,
  NUMBER,
  ORDER,
  QUESTION,
  RACER,
  RANK,
  REPRESENTATION,
  STRATEGY,
  TEXT,
  UNIVERSE,
} from './kinds.ts';

// A program in plain JavaScript has no compiler to check its arguments, so the library does. The app calls the
// unchecked functions.

/** Reads a universe, such as `{1,2,2}`. */
export const parseUniverse = checked('parseUniverse', parsers.parseUniverse, { text: TEXT });

/** Reads a multiset as its occurrence vector. */
export const parseMultiset = checked('parseMultiset', parsers.parseMultiset, {
  text: TEXT,
  universe: UNIVERSE,
});

/** Reads a constraint model. */
export const parseModel = checked('parseModel', parsers.parseModel, { text: TEXT });

/** The places where a text was probably not read as its writer meant. Throws as the text's parser does. */
export const notices = checked('notices', parsers.notices, { text: TEXT, kind: oneOf('universe', 'model') });

/** An occurrence vector as text. It may hold more copies than the universe does, as a sum can. */
export const printMultiset = checked<typeof print>(
  'printMultiset',
  (multiset, universe, ...rest) => {
    if (multiset.length === universe.elements.length) return print(multiset, universe, ...rest);
    throw new RangeError(
      `⟨${multiset.join()}⟩ must have one count for each of the universe’s elements, which number ${universe.elements.length}.`,
    );
  },
  { multiset: MULTISET, universe: ELEMENTS },
);

function checkedOrdering(universe: Universe, name: string): Ordering<Key> {
  const unchecked = orderingNamed(universe, name);
  const member: Check = (value, subject) => {
    MULTISET(value, subject);
    if (!isWithin(value as Multiset, universe))
      throw new RangeError(
        `${subject} is ⟨${(value as Multiset).join()}⟩, which is not within the universe.`,
      );
  };
  return {
    ...unchecked,
    compare: checked('compare', unchecked.compare, { a: member, b: member }),
    rank: checked('rank', unchecked.rank, { multiset: member }),
    unrank: checked('unrank', unchecked.unrank, { rank: RANK }),
    values: checked('values', unchecked.values, { from: optional(RANK) }),
  };
}

/** A universe in the order with that name or definition. */
export const ordering = checked('ordering', checkedOrdering as typeof orderingNamed, {
  universe: UNIVERSE,
  order: ORDER,
});

/** The closure of a list, a rule or an interval. Null if the set is empty. */
export const closure = checked('closure', closureOfText, {
  universe: UNIVERSE,
  representation: REPRESENTATION,
  set: TEXT,
});

/** Decides which of two orders is more expressive, or more compact, in one universe. */
export const relate = checked('relate', relateOrders, {
  universe: UNIVERSE,
  a: ORDER,
  b: ORDER,
  question: QUESTION,
});

/** The smallest universe that refutes “a is always at least as good as b”. Null if none is found. */
export const counterexample = checked('counterexample', findCounterexample, {
  a: ORDER,
  b: ORDER,
  question: QUESTION,
  options: options({ mostMultisets: NUMBER, onProgress: CALLBACK }),
});

/** Makes a model bounds consistent, and gives the steps. */
export const propagate = checked('propagate', propagateModel, {
  model: MODEL,
  representation: REPRESENTATION,
});

/** Searches a model for its best solution, its first or all. */
export const solve = checked('solve', solveModel, {
  model: MODEL,
  representation: REPRESENTATION,
  options: options({ mode: MODE, timeLimitMs: NUMBER, nodeLimit: NUMBER, onSolution: CALLBACK, ...STRATEGY }),
});

/** Searches under the guide, and has the follower propagate at each of its nodes. */
export const replay = checked('replay', replaySearch, {
  model: MODEL,
  guide: REPRESENTATION,
  follower: REPRESENTATION,
  options: options({ mode: MODE, onSaving: CALLBACK, ...STRATEGY }),
});

/** A minimal set of constraints that have no solution together. Null if the model has a solution. */
export const conflict = checked('conflict', findConflict, {
  model: MODEL,
  representation: REPRESENTATION,
  options: options({ timeLimitMs: NUMBER, onProgress: CALLBACK }),
});

/** Solves a model with each racer, at each combination of values of its constants. */
export const study = checked('study', runStudy, {
  text: TEXT,
  options: objectWith({
    racers: arrayOf('racers', RACER),
    vary: optional(recordOf('an object, as in { n: [3, 4] }', arrayOf('integers', INTEGER))),
    mode: optional(MODE),
    timeLimitMs: optional(NUMBER),
    onRow: optional(CALLBACK),
  }),
});

/** A model as MiniZinc, with the same solutions and optimum. Given a racer, it follows that racer's branching. */
export const toMiniZinc = checked('toMiniZinc', writeMiniZinc, {
  model: MODEL,
  representation: (value, subject) => (isObject(value) ? RACER : REPRESENTATION)(value, subject),
});
