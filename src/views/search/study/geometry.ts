import { scaleLog } from 'd3';
import type { Measure } from '../../../scenario/study.ts';
import { countText } from '../../../ui/words.ts';

export interface LogAxis {
  readonly place: (amount: number) => number;
  readonly ticks: readonly { readonly at: number; readonly text: string }[];
}

/** Time is measured no more finely than this many milliseconds. */
const SHORTEST_TIME = 0.1;
/** A log scale has no zero, so a count of 0 stands at this value, a little under 1. */
const ZERO = 0.3;

/** A log scale from one power of ten to another, with at most some ticks. */
export function logAxis(
  amounts: readonly number[],
  measure: Measure,
  range: [number, number],
  mostTicks: number,
): LogAxis {
  const floor = measure === 'time' ? SHORTEST_TIME : 1;
  const powers = (amounts.length > 0 ? amounts : [floor]).map((amount) =>
    Math.log10(Math.max(floor, amount)),
  );
  const first = Math.floor(Math.min(...powers));
  const last = Math.max(first + 1, Math.ceil(Math.max(...powers)));
  const hasZero = measure !== 'time' && amounts.includes(0);
  const least = hasZero ? ZERO : 10 ** first;
  const scale = scaleLog([least, 10 ** last], range);
  const every = Math.ceil((last - first + 1) / Math.max(2, mostTicks));
  const decades = Array.from(
    { length: Math.floor((last - first) / every) + 1 },
    (_, i) => 10 ** (first + i * every),
  );
  const textOf = (amount: number): string =>
    measure !== 'time' ? countText(amount) : amount < 1000 ? `${amount} ms` : `${amount / 1000} s`;
  const place = (amount: number): number => scale(Math.max(least, amount));
  return {
    place,
    ticks: [...(hasZero ? [0] : []), ...decades].map((amount) => ({
      at: place(amount),
      text: textOf(amount),
    })),
  };
}

/** Moves labels apart by at least a gap, keeping their order, and keeping them above a floor. */
export function spread(wanted: readonly number[], gap: number, floor: number): number[] {
  const order = wanted.map((_, i) => i).sort((a, b) => wanted[a] - wanted[b]);
  const places = [...wanted];
  order.forEach((label, k) => k > 0 && (places[label] = Math.max(places[label], places[order[k - 1]] + gap)));
  order.toReversed().forEach((label, k) => (places[label] = Math.min(places[label], floor - k * gap)));
  return places;
}
