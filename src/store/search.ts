import { recentCache } from '../kernel/cache.ts';
import { orStandIn } from '../language/order.ts';
import type { GalleryEntry } from '../scenario/gallery.ts';
import type { Racer } from '../scenario/search.ts';
import type { Conflict, ConflictProgress } from '../solver/conflict.ts';
import type { SearchMode } from '../solver/search/progress.ts';
import type { ConflictInput } from '../worker/conflict.worker.ts';
import ConflictWorker from '../worker/conflict.worker.ts?worker';
import type { GallerySolutions } from '../worker/gallery.worker.ts';
import GalleryWorker from '../worker/gallery.worker.ts?worker';
import { NODES_KEPT, Race, type RaceInput, type RaceReport } from '../worker/race.ts';
import RaceWorker from '../worker/race.worker.ts?worker';
import { defineJob } from './job.ts';
import { modelOf } from './propagation.ts';
import { perScene, type Scene } from './scene.ts';

export { NODES_KEPT, type RaceReport };

export const raceJob = defineJob<RaceInput, RaceReport, RaceReport>(() => new RaceWorker());
/** A replay has its own runner, so that a look at it does not end a race that was stopped. */
export const replayJob = defineJob<RaceInput, RaceReport, RaceReport>(() => new RaceWorker());
export const conflictJob = defineJob<ConflictInput, Conflict | null, ConflictProgress>(
  () => new ConflictWorker(),
);
export const galleryJob = defineJob<readonly GalleryEntry[], GallerySolutions, GallerySolutions>(
  () => new GalleryWorker(),
);

/** What a race is run on, as plain values. */
export interface RaceSetting {
  readonly text: string;
  readonly racers: readonly Racer[];
  readonly guide?: 0 | 1;
  readonly mode: SearchMode;
  readonly seconds: number;
}

export function raceInput({ text, racers, guide, mode, seconds }: RaceSetting): RaceInput {
  const model = modelOf(text);
  const suited = racers.map((racer) => ({
    ...racer,
    representation: orStandIn(racer.representation, model.universe),
  }));
  return { model, racers: suited, guide, mode, timeLimitMs: 1000 * seconds };
}

const inputsIn = perScene(() => recentCache<RaceInput>(4));

/** The same object for the same setting, so that a runner knows a race again when the user comes back to it. */
export function internedRaceInput(scene: Scene, setting: RaceSetting): RaceInput {
  return inputsIn(scene)(JSON.stringify(setting), () => raceInput(setting));
}

const SMALL = { constraints: 40, elements: 16, ms: 40 };
const atOnce = new WeakMap<RaceInput, RaceReport | null>();

/** A race that is over in less time than a worker takes to start. Null if it is not. */
export function raceAtOnce(input: RaceInput): RaceReport | null {
  const { constraints, universe } = input.model;
  const elements = universe.counts.reduce((total, count) => total + count, 0);
  if (constraints.length > SMALL.constraints || elements > SMALL.elements) return null;
  if (!atOnce.has(input)) {
    const race = new Race(input);
    atOnce.set(input, race.run(SMALL.ms) ? race.report() : null);
  }
  return atOnce.get(input)!;
}
