import type { Range } from './box.ts';
import type { BoxKey } from './key.ts';

/**
 * How many multisets there are of each length and variety. A key that is not tracked stays at 0.
 *
 * Counts run to 200 bits and a table holds a million of them. As bigints they would keep the garbage
 * collector busy for longer than an edit may take, so each is stored as a few exact 43-bit digits.
 */
export interface CountTable {
  /** One row for each variety, from 0. */
  readonly rows: readonly Row[];
  /** The sum of all the counts. */
  readonly total: bigint;
  /** A plane holds one digit of every count, row after row. The least significant digits come first. */
  readonly planes: readonly Float64Array[];
}

/** The range of lengths that occur with one variety. The count for a length is at `origin + length` in each plane. */
interface Row {
  readonly shortest: number;
  readonly longest: number;
  readonly origin: number;
}

/**
 * Adding an element to a table sums at most 513 digits and a carry. With 43-bit digits that is below 2^53, so it
 * is exact.
 */
const DIGIT_BITS = 43;
const BASE = 2 ** DIGIT_BITS;
const SHIFT = BigInt(DIGIT_BITS);
/** A sum below this stays exact when a row of 513 digits is added to it. */
const ROOM_FOR_A_ROW = 2 ** 51;

const NO_ROW: Row = { shortest: 1 << 20, longest: -1, origin: 0 };

export const ONLY_THE_EMPTY_MULTISET: CountTable = {
  rows: [{ shortest: 0, longest: 0, origin: 0 }],
  total: 1n,
  planes: [Float64Array.of(1)],
};

export function countAt({ rows, planes }: CountTable, length: number, variety: number): bigint {
  const row = variety >= 0 && variety < rows.length ? rows[variety] : NO_ROW;
  let count = 0n;
  if (length < row.shortest || length > row.longest) return count;
  for (let k = planes.length - 1; k >= 0; k--) {
    const digit = planes[k][row.origin + length];
    if (count !== 0n) count = (count << SHIFT) + BigInt(digit);
    else if (digit !== 0) count = BigInt(digit);
  }
  return count;
}

/** The sum of the counts in a range of lengths and of varieties. Digits are added as floats while that is exact. */
export function countWithin({ rows, planes }: CountTable, lengths: Range, varieties: Range): bigint {
  const [fewest, most] = [Math.max(0, varieties[0]), Math.min(rows.length - 1, varieties[1])];
  let total = 0n;
  for (let k = planes.length - 1; k >= 0; k--) {
    if (total !== 0n) total <<= SHIFT;
    let sum = 0;
    for (let variety = fewest; variety <= most; variety++) {
      const { shortest, longest, origin } = rows[variety];
      const end = origin + Math.min(longest, lengths[1]);
      for (let i = origin + Math.max(shortest, lengths[0]); i <= end; i++) sum += planes[k][i];
      if (sum >= ROOM_FOR_A_ROW) [total, sum] = [total + BigInt(sum), 0];
    }
    if (sum !== 0) total += BigInt(sum);
  }
  return total;
}

export function longestIn({ rows }: CountTable): number {
  return Math.max(...rows.map(({ longest }) => longest));
}

/** A new row is the old row `without` the element, plus the old row `gaining` some copies of it. */
interface Recurrence {
  readonly row: Row;
  readonly without: Row;
  readonly gaining: Row;
  /** The range of lengths that the copies add, and the number of ways to add each. */
  readonly fewest: number;
  readonly most: number;
  readonly ways: number;
}

function fillRow(
  { row, without, gaining, fewest, most, ways }: Recurrence,
  source: Float64Array,
  target: Float64Array,
  carries?: Float64Array,
): void {
  // The sum over each number of copies is kept as a sliding window.
  let window = 0;
  for (let length = row.shortest; length <= row.longest; length++) {
    const entering = length - fewest;
    const leaving = length - most - 1;
    if (entering >= gaining.shortest && entering <= gaining.longest)
      window += source[gaining.origin + entering];
    if (leaving >= gaining.shortest && leaving <= gaining.longest) window -= source[gaining.origin + leaving];
    let digit = target[row.origin + length] + window * ways;
    if (length >= without.shortest && length <= without.longest) digit += source[without.origin + length];
    if (carries && digit >= BASE) digit -= (carries[row.origin + length] = Math.floor(digit / BASE)) * BASE;
    target[row.origin + length] = digit;
  }
}

/** The table once one more element may occur from `least` to `most` times. */
export function withElement(
  table: CountTable,
  least: number,
  most: number,
  keys: readonly BoxKey[],
): CountTable {
  if (most === 0) return table;
  const step = keys.includes('variety') ? 1 : 0;
  const fewest = Math.max(least, 1);
  const gain = keys.includes('length')
    ? { fewest, most, ways: 1 }
    : { fewest: 0, most: 0, ways: most - fewest + 1 };

  let entries = 0;
  const recurrences = Array.from({ length: table.rows.length + step }, (_, variety): Recurrence => {
    const without = (least === 0 && table.rows[variety]) || NO_ROW;
    const gaining = table.rows[variety - step] ?? NO_ROW;
    const shortest = Math.min(without.shortest, gaining.shortest + gain.fewest);
    const longest = Math.max(without.longest, gaining === NO_ROW ? -1 : gaining.longest + gain.most);
    const row = longest < 0 ? NO_ROW : { shortest, longest, origin: entries - shortest };
    entries += Math.max(0, longest - shortest + 1);
    return { row, without, gaining, fewest: gain.fewest, most: gain.most, ways: gain.ways };
  });

  const total = table.total * BigInt(most - least + 1);
  const planes = Array.from(
    { length: Math.ceil(total.toString(2).length / DIGIT_BITS) },
    () => new Float64Array(entries),
  );
  table.planes.forEach((source, k) => {
    for (const recurrence of recurrences) fillRow(recurrence, source, planes[k], planes.at(k + 1));
  });
  return { rows: recurrences.map(({ row }) => row), total, planes };
}
