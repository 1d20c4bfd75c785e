import type { Multiset } from '../../kernel/multiset.ts';
import { valuesFrom, type Ordering } from '../../kernel/ordering.ts';
import { printMultiset } from '../../kernel/print.ts';
import type { RankWindow } from './window.ts';

export interface Value {
  readonly multiset: Multiset;
  readonly rank: bigint;
  /** As the notation writes it, which also tells values apart. */
  readonly text: string;
}

const latest = new WeakMap<Ordering, readonly Value[]>();

/** The values in a window. Those that were in the last one are reused, so a pan makes only the new ones. */
export function valuesIn(
  ordering: Ordering,
  { first, count }: Pick<RankWindow, 'first' | 'count'>,
): readonly Value[] {
  const known = latest.get(ordering) ?? [];
  const moved = known.length > 0 ? Number(first - known[0].rank) : Infinity;
  if (moved === 0 && known.length === count) return known;
  const values = valuesFrom(ordering, first, count).map(
    (multiset, i): Value =>
      known[i + moved] ?? {
        multiset,
        rank: first + BigInt(i),
        text: printMultiset(multiset, ordering.universe),
      },
  );
  latest.set(ordering, values);
  return values;
}
