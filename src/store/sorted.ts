import { useMemo, useState } from 'react';
import type { Universe } from '../kernel/multiset.ts';
import type { Order } from '../kernel/order.ts';
import { rankingBySorting } from '../kernel/ranking.ts';
import type { Sorting } from '../kernel/table.ts';
import { InputError } from '../language/errors.ts';
import { isQuickToRank, orderOrProblem } from '../language/order.ts';
import { hasDefinition, splitLinked } from '../language/orderText.ts';
import type { SortInput } from '../worker/sort.worker.ts';
import SortWorker from '../worker/sort.worker.ts?worker';
import { defineJob, useJob, type JobHandle } from './job.ts';
import { perScene } from './scene.ts';

/** The names of the orders that the worker has sorted each universe in. */
const sortedNames = new WeakMap<Universe, ReadonlySet<string>>();

/** Keeps a worker's sortings with the universe, where every scene finds them. */
function keepSortings({ universe, orders }: SortInput, sortings: readonly Sorting[]): void {
  const names = sortedNames.get(universe) ?? new Set();
  orders.forEach((order, i) => names.has(order.name) || rankingBySorting(universe, order, sortings[i]));
  sortedNames.set(universe, new Set([...names, ...orders.map(({ name }) => name)]));
}

const sortRunnerIn = defineJob<SortInput, Sorting[]>(() => new SortWorker());

const sortJob = perScene((scene) => {
  const runner = sortRunnerIn(scene);
  runner.store.subscribe(({ input, result }) => input && result && keepSortings(input, result));
  return runner;
});

/** A representation's orders that still need sorting, and are too slow to sort outside a worker. */
function unsortedIn(universe: Universe, name: string): Order[] {
  return splitLinked(name)
    .filter(hasDefinition)
    .map((text) => orderOrProblem(text, universe))
    .filter((order): order is Order => !(order instanceof InputError) && !isQuickToRank(order, universe))
    .filter((order) => !sortedNames.get(universe)?.has(order.name));
}

/**
 * The representations to draw, given those that are wanted. While a worker sorts for
 * them, the last ones drawn stay. In a new universe, those that have to wait are left out.
 */
export function useSorted<Name extends string>(
  universe: Universe,
  representations: readonly Name[],
): [readonly Name[], JobHandle<Sorting[]>] {
  const text = JSON.stringify(representations);
  const wanted = useMemo(() => JSON.parse(text) as readonly Name[], [text]);
  const input = useMemo((): SortInput | null => {
    const orders = new Map(
      wanted.flatMap((name) => unsortedIn(universe, name)).map((order) => [order.name, order]),
    );
    return orders.size > 0 ? { universe, orders: [...orders.values()] } : null;
  }, [universe, wanted]);
  const job = useJob(sortJob, input);
  const isReady = !input || job.status === 'done';
  const [drawn, setDrawn] = useState<{ universe: Universe; names: readonly Name[] } | null>(null);
  if (drawn?.universe === universe && (!isReady || drawn.names === wanted)) return [drawn.names, job];
  const names = isReady ? wanted : wanted.filter((name) => unsortedIn(universe, name).length === 0);
  setDrawn({ universe, names });
  return [names, job];
}
