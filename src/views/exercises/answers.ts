import * as v from 'valibot';
import { create } from 'zustand';
import { mistakesIn } from '../../exercises/exercise.ts';
import type { SetExercise } from '../../exercises/generate.ts';
import { counted } from '../../kernel/phrases.ts';
import { askBeforeLeaving, keep, recall } from '../../store/storage.ts';

export interface Answer {
  readonly picked: readonly number[];
  /** `shown` means that the student asked for the solution, so the exercise does not count as solved. */
  readonly stage: 'open' | 'checked' | 'shown';
  /** Whether the first answer to be checked was right. Null until one has been. */
  readonly wasRightFirstTime: boolean | null;
}

const NO_ANSWER: Answer = { picked: [], stage: 'open', wasRightFirstTime: null };

const STORED_AS = 'answers';
const storedAnswer = v.pipe(
  v.object({
    picked: v.array(v.number()),
    stage: v.picklist(['open', 'checked', 'shown']),
    wasRightFirstTime: v.optional(v.nullable(v.boolean())),
  }),
  // Version 2 did not record the first try, so an answer that it had checked cannot count as right first time.
  v.transform((answer): Answer => ({ wasRightFirstTime: answer.stage === 'open' ? null : false, ...answer })),
);

export function parseAnswers(text: string | null): Readonly<Record<string, Answer | undefined>> {
  return v.parse(v.fallback(v.pipe(v.string(), v.parseJson(), v.record(v.string(), storedAnswer)), {}), text);
}

/** The student's answers, by exercise id. They outlast a reload, but stay out of the scenario, so that no link carries them. */
export const useAnswers = create(() => parseAnswers(recall(STORED_AS, 'sessionStorage')));

let isStored = true;
askBeforeLeaving(() => !isStored);

export function useAnswer({ id }: SetExercise): Answer {
  return useAnswers((answers) => answers[id]) ?? NO_ANSWER;
}

export function setAnswer(exercise: SetExercise, picked: readonly number[], stage: Answer['stage']): void {
  const before = useAnswers.getState()[exercise.id] ?? NO_ANSWER;
  const isRight = stage === 'open' ? null : mistakesIn(exercise, picked).length === 0;
  useAnswers.setState({
    [exercise.id]: { picked, stage, wasRightFirstTime: before.wasRightFirstTime ?? isRight },
  });
  isStored = keep(STORED_AS, JSON.stringify(useAnswers.getState()), 'sessionStorage');
}

export type Result = 'untried' | 'not yet' | 'right first time' | 'right in the end';

export function resultOf(
  exercise: SetExercise,
  { picked, stage, wasRightFirstTime }: Answer = NO_ANSWER,
): Result {
  if (stage === 'checked' && mistakesIn(exercise, picked).length === 0)
    return wasRightFirstTime ? 'right first time' : 'right in the end';
  return wasRightFirstTime === null ? 'untried' : 'not yet';
}

/** How a student is doing on a set. */
export function scoreSentence(seed: number, results: readonly Result[]): string {
  const count = (result: Result): number => results.filter((each) => each === result).length;
  const [first, later] = [count('right first time'), count('right in the end')];
  if (count('untried') === results.length)
    return `Set ${seed} has ${counted(results.length, 'exercise')} on orders and their bounds.`;
  const parts = [first > 0 && `${first} right first time`, later > 0 && `${later} right in the end`].filter(
    Boolean,
  );
  return `Set ${seed}: ${first + later} of ${results.length} solved${parts.length > 0 ? `, ${parts.join(' and ')}` : ''}.`;
}
