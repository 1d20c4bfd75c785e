import { useMemo } from 'react';
import type { Interval } from '../kernel/interval.ts';
import { hasDefinition } from '../language/orderText.ts';
import type { Representation } from '../representations/representation.ts';
import type { MultisetSet } from '../representations/set.ts';
import type { IntervalsInput } from '../worker/intervals.worker.ts';
import IntervalsWorker from '../worker/intervals.worker.ts?worker';
import { defineJob, useJob, type JobHandle } from './job.ts';
import type { KnownSet } from './set.ts';

const intervalsJob = defineJob<IntervalsInput, (Interval | null)[]>(() => new IntervalsWorker());

interface Closable {
  readonly set: MultisetSet | null;
  /** The representations in which the set's closure is already known. */
  readonly ready: readonly Representation[];
}

/**
 * Extends a set with its closures in the user's orders. A rule that a worker enumerated has closures only in the
 * built-in orders, so a worker enumerates it again here. The representations must be memoised.
 */
export function useClosableSet(
  { set, listing }: KnownSet,
  representations: readonly Representation[],
): [Closable, JobHandle<unknown>] {
  const input = useMemo(() => {
    const defined = representations.flatMap(({ orders }) => orders).filter(({ name }) => hasDefinition(name));
    const orders = [...new Map(defined.map((order) => [order.name, order])).values()];
    return set && listing && orders.length > 0 ? { ...listing, orders } : null;
  }, [set, listing, representations]);
  const job = useJob(intervalsJob, input);
  const { result } = job;
  const closable = useMemo((): Closable => {
    if (!set || !input) return { set, ready: representations };
    if (!result) return { set, ready: representations.filter(({ name }) => !hasDefinition(name)) };
    const found = new Map(input.orders.map(({ name }, i) => [name, result[i]]));
    const interval: MultisetSet['interval'] = (order) => found.get(order.name) ?? set.interval(order);
    return { set: { ...set, interval }, ready: representations };
  }, [set, input, result, representations]);
  return [closable, job];
}
