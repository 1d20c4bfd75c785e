import type { Results } from './experiment.ts';

/** The median, and the tenth and ninetieth percentiles. */
export interface Spread {
  readonly low: number;
  readonly median: number;
  readonly high: number;
}

/** Percentiles are by nearest rank, so each is a value that was measured. */
export function spreadOf(values: readonly number[]): Spread {
  const sorted = values.toSorted((a, b) => a - b);
  const [low, median, high] = [10, 50, 90].map((rank) => sorted[Math.ceil((rank * sorted.length) / 100) - 1]);
  return { low, median, high };
}

/** One representation over all domains. The spread is of |cl(D)| / |D|. */
export interface ClosureStatistics extends Spread {
  readonly name: string;
  /** The share of domains whose closure is exact. */
  readonly exact: number;
  /** The share on which no other representation is tighter. */
  readonly tightest: number;
}

function shareOf<Item>(items: readonly Item[], holds: (item: Item) => boolean): number {
  return items.filter(holds).length / items.length;
}

export function summarise({ representations, trials }: Results): ClosureStatistics[] {
  return representations.map((name, i) => ({
    name,
    exact: shareOf(trials, ({ members, sizes }) => sizes[i] === members),
    tightest: shareOf(trials, ({ sizes }) => sizes[i] === Math.min(...sizes)),
    ...spreadOf(trials.map(({ members, sizes }) => sizes[i] / members)),
  }));
}

/** How often A's closure is smaller than B's, or larger, and by what factor at the median. */
export interface Duel {
  readonly tighter: number;
  readonly looser: number;
  /** The median of |cl_B(D)| / |cl_A(D)|. */
  readonly factor: number;
}

export function duel({ representations, trials }: Results, a: string, b: string): Duel {
  const [i, j] = [representations.indexOf(a), representations.indexOf(b)];
  const factors = trials.map(({ sizes }) => sizes[j] / sizes[i]);
  return {
    tighter: shareOf(factors, (factor) => factor > 1),
    looser: shareOf(factors, (factor) => factor < 1),
    factor: spreadOf(factors).median,
  };
}
