import { createStore, useStore } from 'zustand';
import type { Multiset } from '../../kernel/multiset.ts';
import { inputsAccess } from '../../store/inputs.ts';
import { perScene, useScene, type Scene } from '../../store/scene.ts';

export const { useInput, editInputs, setViewpoint } = inputsAccess('orders');

const hoveredIn = perScene(({ store }) => {
  const hovered = createStore<Multiset | null>(() => null);
  // A change of universe clears the hovered multiset, which may not exist in the new one.
  store.subscribe(
    (now, before) => now.scenario.universe !== before.scenario.universe && hovered.setState(null, true),
  );
  return hovered;
});

export function hover(scene: Scene, multiset: Multiset | null): void {
  const hovered = hoveredIn(scene);
  if (multiset?.join() !== hovered.getState()?.join()) hovered.setState(multiset, true);
}

/** The multiset that is traced through every row: the one under the pointer, or else the one in focus. */
export function useFollowed(): Multiset | null {
  const focus = useInput('focus');
  return useStore(hoveredIn(useScene())) ?? focus;
}
