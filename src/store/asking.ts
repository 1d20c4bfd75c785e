import { createStore, useStore } from 'zustand';
import { perScene, useScenario, useScene, type Scene } from './scene.ts';

// While the lecturer is asking the audience, a view hides its answer until it is revealed.

const revealedIn = perScene(({ store }) => {
  const revealed = createStore(() => false);
  // A new question hides its answer again.
  store.subscribe(({ scenario: now }, { scenario: before }) => {
    const same =
      now.ask === before.ask &&
      now.lecture === before.lecture &&
      now.universe === before.universe &&
      now.orders.set === before.orders.set;
    if (!same) revealed.setState(false);
  });
  return revealed;
});

export function reveal(scene: Scene, isRevealed: boolean): void {
  revealedIn(scene).setState(isRevealed);
}

export function useAsking(): boolean {
  return useScenario(({ scenario }) => scenario.ask);
}

/** Whether the closure is hidden from the audience. */
export function useIsClosureHidden(): boolean {
  const asking = useAsking();
  return !useStore(revealedIn(useScene())) && asking;
}

export function switchAsking(scene: Scene): void {
  scene.edit((scenario) => ({ ...scenario, ask: !scenario.ask }));
}
