import { create } from 'zustand';
import { edit, withInputs, useScenario } from '../../store/scenario.ts';

/**
 * Lets a lecturer who shares without the answer key still see it. It is outside the scenario, so no link carries it.
 */
const useKeyKept = create<{ readonly keeps: boolean }>(() => ({ keeps: false }));

export function shareKey(answerKey: boolean): void {
  useKeyKept.setState({ keeps: true });
  edit(withInputs('exercises', { answerKey }));
}

/** Whether this page may give answers away. */
export function useHasKey(): boolean {
  const shared = useScenario(({ scenario }) => scenario.exercises.answerKey);
  return useKeyKept().keeps || shared;
}
