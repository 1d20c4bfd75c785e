import { useMemo, type ReactNode } from 'react';
import { Question, Solution, type NumberedProps } from './Solution.tsx';
import { exerciseDesign } from './Strips.tsx';

export function KeyCard({ exercise, number }: NumberedProps): ReactNode {
  const design = useMemo(() => exerciseDesign(exercise.universe), [exercise]);
  return (
    <section className="card exercise" aria-labelledby={`exercise-${exercise.id}`}>
      <Question exercise={exercise} number={number} />
      <Solution exercise={exercise} number={number} design={design} />
    </section>
  );
}
