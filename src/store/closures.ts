import { useMemo } from 'react';
import { cardinality, type Universe } from '../kernel/multiset.ts';
import { domainAround } from '../representations/closure.ts';
import { domainExtent, type DomainExtent, type RepresentedDomain } from '../representations/domain.ts';
import { isOneOrder, type Representation } from '../representations/representation.ts';
import type { MultisetSet } from '../representations/set.ts';
import type { ExtentInput } from '../worker/extent.worker.ts';
import ExtentWorker from '../worker/extent.worker.ts?worker';
import { defineJob, useJob, type JobHandle } from './job.ts';

const extentJob = defineJob<ExtentInput, DomainExtent[]>(() => new ExtentWorker());

/** The largest universe whose closures can all be counted between keystrokes. */
const QUICK = { elements: 8, copies: 64 };

/** A closure that is not one interval, so its values lie scattered along any order. */
export interface ScatteredClosure extends RepresentedDomain {
  /** Undefined until the worker has answered. */
  readonly extent: DomainExtent | undefined;
}

/** The closures of a set in those representations that are not one order, by name. */
export function useScatteredClosures(
  universe: Universe,
  representations: readonly Representation[],
  set: MultisetSet | null,
): [ReadonlyMap<string, ScatteredClosure>, JobHandle<DomainExtent[]>] {
  const input = useMemo((): ExtentInput => {
    const closures = representations.flatMap((representation) => {
      const domain = set && !isOneOrder(representation) && domainAround(universe, representation, set);
      return domain ? [{ representation, domain }] : [];
    });
    return { universe, closures };
  }, [universe, representations, set]);
  const isQuick = universe.counts.length <= QUICK.elements && cardinality(universe.counts) <= QUICK.copies;
  const job = useJob(extentJob, isQuick || input.closures.length === 0 ? null : input);
  const extents = job.result;

  const byName = useMemo(
    () =>
      new Map(
        input.closures.map((closure, i) => [
          closure.representation.name,
          { ...closure, extent: isQuick ? domainExtent(input.universe, closure) : extents?.[i] },
        ]),
      ),
    [input, isQuick, extents],
  );
  return [byName, job];
}
