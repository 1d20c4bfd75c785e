import { useMemo } from 'react';
import { orStandIn } from '../../language/order.ts';
import type { Model } from '../../language/syntax.ts';
import type { PropagateInputs } from '../../scenario/propagate.ts';
import { sceneAccess } from '../../store/scenario.ts';

export const { useInput, currentScene, editScene, lookAt } = sceneAccess('propagate');

type WithoutTick<Choice> = Choice extends unknown ? Omit<Choice, 'at'> : never;

/** Records the user's choice at a tick, drops any later ones, and takes that step. */
export function choose(at: number, choice: WithoutTick<PropagateInputs['choices'][number]>): void {
  const earlier = currentScene().choices.filter((other) => other.at < at);
  editScene({ choices: [...earlier, { ...choice, at }], step: at + 1, fine: 0, asked: null });
}

/** Takes back a choice and all that followed from it. */
export function withdraw(index: number): void {
  const { choices, step } = currentScene();
  editScene({ choices: choices.slice(0, index), step: Math.min(step, choices[index].at), fine: 0 });
}

/** The representations on show: the main one, and then any beside it. */
export function useRepresentations({ universe }: Model): readonly string[] {
  const [main, beside] = [useInput('main'), useInput('beside')];
  return useMemo(
    () => (beside ? [main, beside] : [main]).map((name) => orStandIn(name, universe)),
    [main, beside, universe],
  );
}
