import type { TheoremsInputs } from '../../scenario/theorems.ts';
import { inputsAccess } from '../../store/inputs.ts';
import { useScenario } from '../../store/scene.ts';

export const { useInput, editInputs, setViewpoint } = inputsAccess('theorems');

export function useInputs(): TheoremsInputs {
  return useScenario(({ scenario }) => scenario.theorems);
}
