import { useCallback } from 'react';
import type { TextFormat } from '../../formats/table.ts';
import { printCount } from '../../kernel/print.ts';
import { useFigure } from '../../store/figures.ts';
import { useInput } from './inputs.ts';
import type { Row } from './rows.ts';

const MOST_RANKS = 2000;
const MOST_CHAINED = 150;

/** Offers the paper's Table 1 for export, for this universe and these rows. */
export function useTable1(rows: readonly Row[]): void {
  useFigure({
    picture: 'picture',
    title: 'Table 1 for this universe',
    extent: rows[0].ordering.size > MOST_CHAINED ? 'The values near the ends and the bounds' : undefined,
    write: useCallback(
      async (format: TextFormat) => (await import('./tables.ts')).writeOrders(rows, MOST_CHAINED, format),
      [rows],
    ),
  });
}

/** Offers the table of ranks for export, with all its pages as text. Returns a ref for the page that is drawn. */
export function useRanksFigure(
  sorted: Row,
  rows: readonly Row[],
  marks: readonly string[],
): (element: Element | null) => void {
  const descending = useInput('descending');
  return useFigure({
    picture: 'picture',
    title: 'Ranks in each order',
    marks,
    extent:
      sorted.ordering.size > MOST_RANKS ? `As text, the first ${printCount(MOST_RANKS)} rows` : undefined,
    write: useCallback(
      async (format: TextFormat) =>
        (await import('./tables.ts')).writeRanks({ sorted, descending, rows }, MOST_RANKS, format),
      [sorted, descending, rows],
    ),
  });
}
