import type { PropagateInputs } from '../../scenario/propagate.ts';
import { inputsAccess } from '../../store/inputs.ts';
import type { Scene } from '../../store/scene.ts';

export const { useInput, editInputs, setViewpoint } = inputsAccess('propagate');

type WithoutTick<Choice> = Choice extends unknown ? Omit<Choice, 'at'> : never;

/** Records the user's choice at a tick, drops any later ones, and takes that step. */
export function choose(
  scene: Scene,
  at: number,
  choice: WithoutTick<PropagateInputs['choices'][number]>,
): void {
  const earlier = scene.scenario.propagate.choices.filter((other) => other.at < at);
  editInputs(scene, { choices: [...earlier, { ...choice, at }], step: at + 1, fine: 0, asked: null });
}

/** Takes back a choice and all that followed from it. */
export function withdraw(scene: Scene, index: number): void {
  const { choices, step } = scene.scenario.propagate;
  editInputs(scene, { choices: choices.slice(0, index), step: Math.min(step, choices[index].at), fine: 0 });
}
