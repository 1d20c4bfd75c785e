import { create } from 'zustand';
import type { Multiset } from '../../kernel/multiset.ts';
import { useScenario } from '../../store/scenario.ts';
import { sceneAccess } from '../../store/scenario.ts';

export const { useInput, currentScene, editScene, lookAt } = sceneAccess('orders');

const useHover = create<{ readonly hovered: Multiset | null }>(() => ({ hovered: null }));

// A change of universe clears the hovered multiset, which may not exist in the new one.
useScenario.subscribe((state, before) => state.scenario.universe !== before.scenario.universe && hover(null));

export function hover(multiset: Multiset | null): void {
  if (multiset?.join() !== useHover.getState().hovered?.join()) useHover.setState({ hovered: multiset });
}

/** The multiset that is traced through every row: the one under the pointer, or else the one in focus. */
export function useFollowed(): Multiset | null {
  const focus = useInput('focus');
  return useHover(({ hovered }) => hovered) ?? focus;
}
