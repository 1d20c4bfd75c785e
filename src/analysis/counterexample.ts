import type { Universe } from '../kernel/multiset.ts';
import { attempt, InputError } from '../language/errors.ts';
import type { Question } from './question.ts';
import { relate, type Witness } from './relate.ts';
import { universesOfSize } from './universes.ts';

/** A universe, and a set in it that favours the second of two orders. */
export interface Counterexample {
  readonly universe: Universe;
  readonly witness: Witness;
}

/** How far a search for a counterexample has looked. It is plain data, which a worker can send. */
export interface CounterexampleProgress {
  /** Every universe with up to this many multisets has been tried or skipped. */
  readonly reached: number;
  readonly tried: number;
  /** Universes in which one of the orders has no meaning, such as those that lack an element it names. */
  readonly skipped: number;
}

export interface CounterexampleOptions {
  /** The largest universe to try, in multisets. It is 100 unless given. */
  readonly mostMultisets?: number;
  /** Called after each size of universe that has no counterexample. */
  readonly onProgress?: (progress: CounterexampleProgress) => void;
}

/**
 * Tests "a is always at least as good as b" on ever larger universes of the elements 1, 2, 3… If none of them suits
 * both orders, nothing was tested, so the error that says why is thrown.
 */
export function counterexample(
  a: string,
  b: string,
  question: Question,
  { mostMultisets = 100, onProgress }: CounterexampleOptions = {},
): Counterexample | null {
  let [tried, skipped] = [0, 0];
  let problem: InputError | undefined;
  for (let size = 1; size <= mostMultisets; size++) {
    for (const universe of universesOfSize(size)) {
      const relation = attempt(() => relate(universe, a, b, question));
      if (relation instanceof InputError) {
        problem = relation;
        skipped++;
      } else if (relation.forB) return { universe, witness: relation.forB };
      else tried++;
    }
    onProgress?.({ reached: size, tried, skipped });
  }
  if (problem && tried === 0) throw problem;
  return null;
}
