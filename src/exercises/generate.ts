import { EXERCISE_KINDS, type ExerciseKind, type ExercisesInputs } from '../scenario/exercises.ts';
import { Dice } from './dice.ts';
import type { Draw, Exercise } from './exercise.ts';
import { drawBound } from './kinds/bound.ts';
import { drawClosure } from './kinds/closure.ts';
import { drawExact } from './kinds/exact.ts';
import { drawFirst } from './kinds/first.ts';
import { drawNext } from './kinds/next.ts';
import { PAPER_ORDERS } from './kinds/setting.ts';

export const KINDS: Readonly<Record<ExerciseKind, { readonly title: string; readonly draw: Draw }>> = {
  first: { title: 'Which comes first', draw: drawFirst },
  next: { title: 'What comes next', draw: drawNext },
  closure: { title: 'Mark the closure', draw: drawClosure },
  exact: { title: 'Which are exact', draw: drawExact },
  bound: { title: 'Predict the bound', draw: drawBound },
};

export interface SetExercise extends Exercise {
  readonly kind: ExerciseKind;
  /** The key under which its answer is stored, which is the same in every set that has this exercise. */
  readonly id: string;
}

function contentOf({ universe, question, given, options }: Exercise): string {
  const shown = given.flatMap(({ tiles }) => tiles.map(({ multiset }) => multiset.join()));
  return JSON.stringify([universe.counts, question, shown.sort(), options.map(({ name }) => name).sort()]);
}

/** Each kind has its own random stream, so asking for more exercises or other kinds leaves the rest as they were. */
export function exercisesOf({
  seed,
  kinds,
  count,
  orders,
}: Omit<ExercisesInputs, 'answerKey'>): SetExercise[] {
  const allowed = PAPER_ORDERS.filter(({ direction }) => orders === 'all' || direction === orders);
  const dice = kinds.map((kind) => new Dice(seed, [EXERCISE_KINDS.indexOf(kind)]));
  const seen = new Set<string>();
  return Array.from({ length: count }, (_, i) => {
    const turn = i % kinds.length;
    const kind = kinds[turn];
    let exercise: Exercise | null = null;
    while (!exercise || seen.has(contentOf(exercise))) exercise = KINDS[kind].draw(dice[turn], allowed);
    seen.add(contentOf(exercise));
    return { ...exercise, kind, id: `${seed}-${orders}-${kind}-${Math.floor(i / kinds.length)}` };
  });
}
