import { create } from 'zustand';
import { edit, inScene, useScenario } from '../../store/scenario.ts';

/** Whoever takes the key out of the link keeps it. This is outside the scenario, so the class does not. */
const useKeeper = create<{ readonly keeps: boolean }>(() => ({ keeps: false }));

export function shareKey(answerKey: boolean): void {
  useKeeper.setState({ keeps: true });
  edit(inScene('exercises', { answerKey }));
}

/** Whether this page may give answers away. */
export function useHasKey(): boolean {
  const shared = useScenario(({ scenario }) => scenario.exercises.answerKey);
  return useKeeper().keeps || shared;
}
