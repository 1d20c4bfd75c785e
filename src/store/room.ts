import { useEffect, useEffectEvent, useState } from 'react';
import { create } from 'zustand';
import type { Scenario } from '../scenario/schema.ts';
import { edit, look, useScenario } from './scenario.ts';

// What a lecture needs of the views: a clicker that goes through them, and answers kept from the room.

/** Takes one step of a view forwards or back. False if it has none to take. */
export type Clicker = (direction: 1 | -1) => boolean;

let clicker: Clicker | undefined;

export function useClicker(handle: Clicker): void {
  const onClick = useEffectEvent(handle);
  useEffect(() => {
    const registered: Clicker = (direction) => onClick(direction);
    clicker = registered;
    return () => {
      if (clicker === registered) clicker = undefined;
    };
  }, []);
}

/** Where the slide in view started, which is as far back as the clicker steps before it turns the slide. */
export function useSlideStart(stepOf: (scenario: Scenario) => number): number {
  const lecture = useScenario(({ scenario }) => scenario.lecture);
  const read = (): { lecture: typeof lecture; step: number } => ({
    lecture,
    step: lecture ? stepOf(useScenario.getState().scenario) : 0,
  });
  const [start, setStart] = useState(read);
  if (start.lecture !== lecture) setStart(read());
  return start.step;
}

/**
 * For a view of several pages, which are presented one at a time. Returns whether each is to be shown. The
 * clicker turns them, except on a slide, which is about one.
 */
export function usePages(
  count: number,
  current: number,
  turnTo: (page: number) => void,
): (page: number) => boolean {
  const presenting = usePresenting();
  useClicker((direction) => {
    const next = current + direction;
    const turns = useScenario.getState().scenario.lecture === null && next >= 0 && next < count;
    if (turns) turnTo(next);
    return turns;
  });
  return (page) => !presenting || page === current;
}

export function clickView(direction: 1 | -1): boolean {
  return clicker?.(direction) ?? false;
}

export function usePresenting(): boolean {
  return useScenario(({ scenario }) => scenario.frame === 'present');
}

export function present(): void {
  look((scenario) => ({ ...scenario, frame: 'present' }));
  // Refused in a frame and missing on some phones, where presenting simply fills the window.
  void document.documentElement.requestFullscreen?.().catch(() => undefined);
}

export function stopPresenting(): void {
  // Outside a slide, the page has no switch to turn asking off with.
  look((scenario) => ({ ...scenario, frame: 'page', ask: scenario.ask && scenario.lecture !== null }));
  if (document.fullscreenElement) void document.exitFullscreen();
}

const useRevealed = create<{ readonly revealed: boolean }>(() => ({ revealed: false }));

// A new question hides its answer again.
useScenario.subscribe(({ scenario: now }, { scenario: before }) => {
  const same =
    now.ask === before.ask &&
    now.lecture === before.lecture &&
    now.universe === before.universe &&
    now.orders.set === before.orders.set;
  if (!same) reveal(false);
});

export function reveal(revealed: boolean): void {
  useRevealed.setState({ revealed });
}

export function useAsking(): boolean {
  return useScenario(({ scenario }) => scenario.ask);
}

/** Whether the closure is being kept from the room. */
export function useVeiled(): boolean {
  const asking = useAsking();
  return !useRevealed().revealed && asking;
}

export function switchAsking(): void {
  edit((scenario) => ({ ...scenario, ask: !scenario.ask }));
}
