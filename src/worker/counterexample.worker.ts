import {
  counterexample,
  type Counterexample,
  type CounterexampleProgress,
} from '../analysis/counterexample.ts';
import type { Question } from '../analysis/question.ts';
import { attempt, InputError } from '../language/errors.ts';
import { serveJob } from './job.ts';

export interface CounterexampleInput {
  /** Each says that its first order is always at least as good as its second. */
  readonly claims: readonly (readonly [string, string])[];
  readonly question: Question;
  readonly reach: number;
}

export interface Search extends CounterexampleProgress {
  readonly found: Counterexample | null;
}

export interface Searches {
  /** One for each claim. */
  readonly searches: readonly Search[];
}

serveJob<CounterexampleInput, Searches, Searches>(({ claims, question, reach }, report) => {
  const searches = claims.map((): Search => ({ reached: 0, tried: 0, skipped: 0, found: null }));
  for (const [i, [a, b]] of claims.entries()) {
    const onProgress = (progress: CounterexampleProgress): void => {
      searches[i] = { ...progress, found: null };
      report({ searches });
    };
    // An error means that every universe was skipped, which the last progress already says.
    const found = attempt(() => counterexample(a, b, question, { mostMultisets: reach, onProgress }));
    if (!(found instanceof InputError)) searches[i] = { ...searches[i], found };
  }
  return { searches };
});
