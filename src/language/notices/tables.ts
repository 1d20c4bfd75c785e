import type { Body } from './body.ts';
import { isPhrase, itemOf, shapeOf, type PastedCell, type PastedRow } from './cells.ts';

// Tables of names and counts. A reading is a list of items, such as apples:3.

/** A table may start with this many rows of headings: a title, a subtitle and the names of the columns. */
const MOST_HEADER_ROWS = 3;

const isCount = (cell?: PastedCell): boolean => cell !== undefined && shapeOf(cell) === '9';

function isName(cell?: PastedCell): boolean {
  if (!cell || !/[wqxXY]/.test(shapeOf(cell))) return false;
  return cell.length === 1 || isPhrase(cell.filter(({ shape }) => shape !== '9'));
}

/** Splits a row such as “ice cream 3”, which has only spaces between its columns. */
function splitAtCount(row: PastedRow): PastedRow {
  if (row.length > 1) return row;
  const [cell] = row;
  const shape = shapeOf(cell);
  if (/^9[wq]+9$/.test(shape)) return [cell.slice(0, 1), cell.slice(1, -1), cell.slice(-1)];
  const at = /^(w+|[qxXY9])9$/.test(shape) ? -1 : /^9(w+|[qxXY])$/.test(shape) ? 1 : 0;
  return at === 0 ? row : [cell.slice(0, at), cell.slice(at)];
}

/** One reading for each column that could hold the counts. */
function byColumns(rows: readonly PastedRow[], numbersCanBeNames: boolean): string[][] {
  const width = rows[0].length;
  const isUncounted = (row: PastedRow): boolean => width === 2 && row.length === 1 && isName(row[0]);
  const full = rows.filter((row) => !isUncounted(row));
  if (width < 2 || full.some((row) => row.length !== width) || 2 * full.length <= rows.length) return [];
  const columns = rows[0].map((_, j) => full.map((row) => row[j]));
  const isDistinct = (column: readonly PastedCell[]): boolean =>
    new Set(column.map((cell) => itemOf(cell))).size === column.length;
  let names = columns.findIndex(
    (column) => column.some(isName) && column.every((cell) => isName(cell) || isCount(cell)),
  );
  if (names < 0 && numbersCanBeNames && width === 2 && columns[0].every(isCount) && isDistinct(columns[0]))
    names = 0;
  if (names < 0 || (!numbersCanBeNames && !columns[names].slice(0, 1).every(isName))) return [];
  const counts = columns.flatMap((column, j) => (j !== names && column.every(isCount) ? [j] : []));
  // A first column of numbers, beside another, only numbers the rows.
  return counts
    .filter((j) => j > 0 || counts.length === 1)
    .slice(0, 2)
    .map((j) => rows.map((row) => (isUncounted(row) ? itemOf(row[0]) : itemOf(row[names], row[j][0]))));
}

function belowHeader(rows: readonly PastedRow[], fewestRows: number, hasTabs: boolean): string[][] {
  const hasTotal = rows.length > 2 && /^(total|sum)$/i.test(rows.at(-1)![0].at(-1)!.text);
  for (let skipped = 0; skipped <= MOST_HEADER_ROWS; skipped++) {
    const data = rows.slice(skipped, hasTotal ? -1 : undefined);
    const header: PastedRow | undefined = rows[skipped - 1];
    const namesColumns = header !== undefined && header.flat().length > 1 && !header.some(isCount);
    if (data.length < (namesColumns && header.length > 1 ? fewestRows : 2)) continue;
    const readings = byColumns(data, data.length > 1 && (namesColumns || hasTabs));
    if (readings.length > 0) return readings;
  }
  return [];
}

/** The last two rows as two columns. They are lined up from the right, since the corner may be blank. */
function transposed(rows: readonly PastedRow[]): PastedRow[] {
  if (rows.length < 2 || rows.length > MOST_HEADER_ROWS + 1) return [];
  const [upper, lower] = rows.slice(-2).map((row) => (row.length > 1 ? row : row[0].map((word) => [word])));
  const width = Math.min(upper.length, lower.length);
  const longer = upper.length > width ? upper : lower;
  if (longer.length > width + 1 || (longer.length > width && (isCount(longer[0]) || !isCount(longer[1]))))
    return [];
  return upper.slice(-width).map((cell, j) => [cell, lower.slice(-width)[j]]);
}

/** Names and counts by turns, as in apples,3,pears,2. */
function alternating(rows: readonly PastedRow[]): string[][] {
  const cells = rows.flat();
  const pairs = cells.flatMap((cell, i) => (i % 2 === 1 ? [[cells[i - 1], cell]] : []));
  const isTelling = pairs.length > 1 || cells.some(isPhrase);
  const isPair = (pair: PastedRow): boolean =>
    pair.some(isName) && !shapeOf(pair.find(isName)!).includes('9');
  return cells.length % 2 === 0 && isTelling && pairs.every(isPair) ? byColumns(pairs, false) : [];
}

export function tableReadings(body: Body, rows: readonly PastedRow[]): string[][] {
  const hasTabs = /\S *\t/.test(body.cursor.source(body.span));
  const readings = [
    ...belowHeader(transposed(rows), 2, false),
    ...belowHeader(rows.map(splitAtCount), 1, hasTabs),
  ];
  // In {a, 1, b, 2} the brackets and commas say clearly that there are four elements.
  const isPlainList = body.isBracketed && !body.hasBrackets && !hasTabs;
  return readings.length > 0 || isPlainList ? readings : alternating(rows);
}
