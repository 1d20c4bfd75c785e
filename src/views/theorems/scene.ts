import type { TheoremsScene } from '../../scenario/theorems.ts';
import { edit, inScene, useScenario, type EditOptions } from '../../store/scenario.ts';

export function useScene(): TheoremsScene {
  return useScenario(({ scenario }) => scenario.theorems);
}

export function editScene(fields: Partial<TheoremsScene>, options?: EditOptions): void {
  edit(inScene('theorems', fields), options);
}
