import { useMemo } from 'react';
import type { Box } from '../kernel/box.ts';
import { countingWork } from '../kernel/counting.ts';
import type { Universe } from '../kernel/multiset.ts';
import { countIntervalBoxes } from '../kernel/stretch.ts';
import { domainAround } from '../representations/closure.ts';
import { domainBoxes, type Domain } from '../representations/domain.ts';
import { isOneOrder, type Representation } from '../representations/representation.ts';
import type { MultisetSet } from '../representations/set.ts';
import type { CountInput } from '../worker/count.worker.ts';
import CountWorker from '../worker/count.worker.ts?worker';
import { jobRunner, useJob, type JobHandle } from './job.ts';

const countRunner = jobRunner<CountInput, bigint[]>(() => new CountWorker());

/** Additions that fit in a keystroke's time. */
const QUICK_COUNTING = 1_000_000;

/** A closure that need not be one interval of any order. */
export interface ScatteredClosure {
  readonly domain: Domain;
  readonly boxes: readonly Box[];
  /** Undefined until the worker has counted it. */
  readonly size: bigint | undefined;
}

/** The closures of a set in those representations that are not one order, by name. */
export function useScatteredClosures(
  universe: Universe,
  representations: readonly Representation[],
  set: MultisetSet | null,
): [ReadonlyMap<string, ScatteredClosure>, JobHandle<bigint[]>] {
  const shapes = useMemo(
    () =>
      representations.flatMap((representation) => {
        const domain = set && !isOneOrder(representation) && domainAround(universe, representation, set);
        return domain
          ? [{ name: representation.name, domain, boxes: domainBoxes(universe, representation, domain) }]
          : [];
      }),
    [universe, representations, set],
  );
  const input = useMemo(() => {
    const unions = shapes.map(({ boxes }) => boxes);
    return countingWork(unions.flat()) > QUICK_COUNTING ? { universe, unions } : null;
  }, [universe, shapes]);
  const job = useJob(countRunner, input);
  const counted = job.result;

  const closures = useMemo(
    () =>
      new Map(
        shapes.map(({ name, domain, boxes }, i) => [
          name,
          { domain, boxes, size: input ? counted?.[i] : countIntervalBoxes(universe, boxes) },
        ]),
      ),
    [universe, shapes, input, counted],
  );
  return [closures, job];
}
