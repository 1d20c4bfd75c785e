import type { TheoremsInputs } from '../../scenario/theorems.ts';
import { edit, withInputs, useScenario, type EditOptions } from '../../store/scenario.ts';

export function useInput(): TheoremsInputs {
  return useScenario(({ scenario }) => scenario.theorems);
}

export function editScene(fields: Partial<TheoremsInputs>, options?: EditOptions): void {
  edit(withInputs('theorems', fields), options);
}
