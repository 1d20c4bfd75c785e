import { useEffectEvent, useLayoutEffect } from 'react';
import { createStore, useStore } from 'zustand';
import type { Lecture } from '../scenario/lecture.ts';
import type { Scenario } from '../scenario/schema.ts';
import { usePresenting } from './presenting.ts';
import { perScene, useScenario, useScene, type Scene } from './scene.ts';

// A lecturer's clicker steps through the open view, and turns the slide once the view has no step left.

/** Takes one step of a view, forwards or back. Returns false if there is none to take. */
export type Clicker = (direction: 1 | -1) => boolean;

/** The clickers of a scene's mounted pictures, in the order of mounting. */
const clickersIn = perScene(() => new Set<Clicker>());

/** What a press forwards does in a picture, so that a button can say so beforehand. */
export type Press = 'reveal' | 'step';

const pressIn = perScene(() => createStore<{ readonly press: Press | null }>(() => ({ press: null })));

export const useNextPress = (): Press | null => useStore(pressIn(useScene())).press;

export function useClicker(handle: Clicker, press: Press | null = null): void {
  const scene = useScene();
  const clickers = clickersIn(scene);
  const onClick = useEffectEvent(handle);
  // A press can come as soon as a view is painted, which is before a plain effect has run.
  useLayoutEffect(() => {
    const registered: Clicker = (direction) => onClick(direction);
    clickers.add(registered);
    return () => void clickers.delete(registered);
  }, [clickers]);
  useLayoutEffect(() => {
    if (!press) return undefined;
    pressIn(scene).setState({ press });
    return () => pressIn(scene).setState({ press: null });
  }, [scene, press]);
}

/** Each visit to a slide, as it opened. Going back restores the same `Lecture` object, and so finds its start again. */
const openingsIn = perScene(() => new WeakMap<Lecture, Scenario>());

/** The step at which the present slide opened. Going back from there, the clicker turns the slide. */
export function useSlideStart(stepIn: (scenario: Scenario) => number): number {
  const scene = useScene();
  const lecture = useScenario(({ scenario }) => scenario.lecture);
  if (!lecture) return 0;
  const openings = openingsIn(scene);
  if (!openings.has(lecture)) openings.set(lecture, scene.scenario);
  return stepIn(openings.get(lecture)!);
}

type StepsLeft = (scenario: Scenario) => number;

const stopIn = perScene(() => createStore<{ readonly stepsLeft?: StepsLeft }>(() => ({})));

/** Makes the clicker turn the slide at a step, for as long as the component is mounted. */
export function useStopAt(
  stop: number | undefined,
  stepIn: ((scenario: Scenario) => number | null) | undefined,
): void {
  const store = stopIn(useScene());
  useLayoutEffect(() => {
    if (stop === undefined || !stepIn) return undefined;
    store.setState({ stepsLeft: (scenario) => stop - (stepIn(scenario) ?? Infinity) });
    return () => store.setState({ stepsLeft: undefined });
  }, [store, stop, stepIn]);
}

/** How many steps are left before the slide's stop, or null if it has none. */
export function useStepsLeft(): number | null {
  const { stepsLeft } = useStore(stopIn(useScene()));
  return useScenario(({ scenario }) => stepsLeft?.(scenario) ?? null);
}

/**
 * Lets the clicker turn a view's pages, which are presented one at a time, and returns whether a page is
 * shown. A lecture's slide is about one page, so there the clicker leaves them alone.
 */
export function usePages(
  count: number,
  current: number,
  turnTo: (page: number) => void,
): (page: number) => boolean {
  const [scene, presenting] = [useScene(), usePresenting()];
  useClicker((direction) => {
    const next = current + direction;
    const turns = scene.scenario.lecture === null && next >= 0 && next < count;
    if (turns) turnTo(next);
    return turns;
  });
  return (page) => !presenting || page === current;
}

/** Takes a step in the picture that was mounted last. Returns false if it has none to take. */
export function clickView(scene: Scene, direction: 1 | -1): boolean {
  return [...clickersIn(scene)].at(-1)?.(direction) ?? false;
}
