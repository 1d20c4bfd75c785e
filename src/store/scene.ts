import { createContext, use } from 'react';
import { createStore, useStore, type StoreApi } from 'zustand';
import type { Scenario } from '../scenario/schema.ts';

/** What the user has typed that the scenario cannot hold, by field. The scenario keeps the last good text. */
export type Drafts = Readonly<Record<string, string | undefined>>;

export interface OpenOptions {
  readonly drafts?: Drafts;
  /** Set if the scenario may be the user's own work, as a link's may and an example's may not. */
  readonly isOwn?: boolean;
}

/** What Undo returns to. */
export interface Revision {
  readonly scenario: Scenario;
  readonly drafts: Drafts;
  /** What was last opened. All edits since then are one piece of work. */
  readonly opened: { readonly scenario: Scenario; readonly isOwn: boolean };
}

export interface SceneState extends Revision {
  readonly past: readonly Revision[];
  readonly future: readonly Revision[];
}

export type Change = (scenario: Scenario) => Scenario;

export interface EditOptions {
  /** A name for a run of edits, as in typing or a drag. Those that share it in quick succession are undone together. */
  readonly burst?: string;
  /** The field whose draft this edit replaces. */
  readonly field?: string;
}

/** A scenario in use, with its drafts, undo history and jobs. A page, a slide and a thumbnail each have their own. */
export interface Scene {
  readonly store: StoreApi<SceneState>;
  readonly scenario: Scenario;
  /** Makes a change that Undo takes back. */
  readonly edit: (change: Change, options?: EditOptions) => void;
  /** Makes a change of viewpoint, such as a pan. The link holds it, but Undo skips it. */
  readonly setViewpoint: (change: Change) => void;
  readonly keepDraft: (field: string, text: string | undefined) => void;
  /** Replaces the scenario. What the user wrote in the old one stays in their recent work. */
  readonly open: (scenario: Scenario, options?: OpenOptions) => void;
  readonly undo: () => void;
  readonly redo: () => void;
  /** What to run when the scene is unmounted, such as the ending of a worker. */
  readonly onUnmount: Set<() => void>;
}

const MOST_UNDO_STEPS = 200;
const BURST_MS = 1000;

function firstRevision(scenario: Scenario, { drafts = {}, isOwn = false }: OpenOptions = {}): Revision {
  return { scenario, drafts, opened: { scenario, isOwn } };
}

export function createScene(first: Scenario, options?: OpenOptions): Scene {
  const store = createStore<SceneState>(() => ({ ...firstRevision(first, options), past: [], future: [] }));
  let burst: { readonly name: string; readonly at: number } | undefined;

  function revise(fields: Partial<Revision>, name?: string): void {
    const { past, future: _future, ...now } = store.getState();
    const continues = name !== undefined && burst?.name === name && Date.now() - burst.at < BURST_MS;
    burst = name === undefined ? undefined : { name, at: Date.now() };
    store.setState({
      ...fields,
      past: continues ? past : [...past.slice(1 - MOST_UNDO_STEPS), now],
      future: [],
    });
  }

  function travel(from: 'past' | 'future', to: 'past' | 'future'): void {
    const { past, future, ...now } = store.getState();
    const history = { past, future };
    const revision = history[from].at(-1);
    if (!revision) return;
    burst = undefined;
    store.setState({
      ...revision,
      scenario: { ...revision.scenario, frame: now.scenario.frame },
      [from]: history[from].slice(0, -1),
      [to]: [...history[to], now],
    });
  }

  return {
    store,
    get scenario() {
      return store.getState().scenario;
    },
    edit(change, { burst: name, field } = {}) {
      const { scenario, drafts } = store.getState();
      revise(
        { scenario: change(scenario), drafts: field ? { ...drafts, [field]: undefined } : drafts },
        name,
      );
    },
    setViewpoint: (change) => store.setState(({ scenario }) => ({ scenario: change(scenario) })),
    keepDraft: (field, text) => revise({ drafts: { ...store.getState().drafts, [field]: text } }, field),
    open: (scenario, openOptions) => revise(firstRevision(scenario, openOptions)),
    undo: () => travel('past', 'future'),
    redo: () => travel('future', 'past'),
    onUnmount: new Set(),
  };
}

export const SceneContext = createContext<Scene | null>(null);

export function useScene(): Scene {
  const scene = use(SceneContext);
  if (!scene) throw new Error('A view must be mounted in a SceneProvider.');
  return scene;
}

/** A part of the scene's state. The component is redrawn only when that part changes. */
export function useScenario<Part>(select: (state: SceneState) => Part): Part {
  return useStore(useScene().store, select);
}

/** Gives each scene its own copy of something that is in no link, such as a job or the tile under the pointer. */
export function perScene<Value>(create: (scene: Scene) => Value): (scene: Scene) => Value {
  const values = new WeakMap<Scene, Value>();
  return (scene) => {
    if (!values.has(scene)) values.set(scene, create(scene));
    return values.get(scene)!;
  };
}
