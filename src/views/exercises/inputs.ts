import { useMemo } from 'react';
import { exercisesOf, type SetExercise } from '../../exercises/generate.ts';
import { inputsAccess } from '../../store/inputs.ts';

export const { useInput, editInputs } = inputsAccess('exercises');

export function useExercises(): readonly SetExercise[] {
  const [seed, kinds, count, orders] = [
    useInput('seed'),
    useInput('kinds'),
    useInput('count'),
    useInput('orders'),
  ];
  return useMemo(() => exercisesOf({ seed, kinds, count, orders }), [seed, kinds, count, orders]);
}
