import { create } from 'zustand';
import { mistakesIn } from './exercise.ts';
import type { SetExercise } from './generate.ts';

export interface Answer {
  readonly picked: readonly number[];
  /** `shown`: the solution was asked for, and so was not found. */
  readonly stage: 'open' | 'checked' | 'shown';
}

export const NO_ANSWER: Answer = { picked: [], stage: 'open' };

/** By exercise. They are kept out of the scenario, so that no link carries them. */
export const useAnswers = create<Readonly<Record<string, Answer | undefined>>>(() => ({}));

export function setAnswer({ id }: SetExercise, answer: Answer): void {
  useAnswers.setState({ [id]: answer });
}

export function isSolved(exercise: SetExercise, { picked, stage }: Answer = NO_ANSWER): boolean {
  return stage === 'checked' && mistakesIn(exercise, picked).length === 0;
}
