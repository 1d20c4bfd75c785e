import { useMemo } from 'react';
import { printCount } from '../../kernel/print.ts';
import { useExportedTables, type TableSource } from '../../store/tables.ts';
import type { Stage } from './actions.ts';
import type { Row } from './rows.ts';
import { useInput } from './inputs.ts';

const MOST_RANKS = 2000;
const MOST_CHAINED = 150;

/** Offers Table 1 for this universe and, in the table layout, all the pages of ranks. */
export function useOrdersTables({ rows: [sorted] }: Stage, rows: readonly Row[]): void {
  const [isTable, descending] = [useInput('layout') === 'table', useInput('descending')];
  const sources = useMemo((): TableSource[] => {
    const { size } = sorted.ordering;
    const chains: TableSource = {
      title: 'Table 1 for this universe',
      extent: size > MOST_CHAINED ? 'The values near the ends and the bounds' : undefined,
      write: async (format) => (await import('./tables.ts')).writeOrders(rows, MOST_CHAINED, format),
    };
    const extent = size > MOST_RANKS ? `As text, the first ${printCount(MOST_RANKS)} rows` : undefined;
    const ranks: TableSource = {
      title: 'Ranks in each order',
      extent,
      write: async (format) =>
        (await import('./tables.ts')).writeRanks({ sorted, descending, rows }, MOST_RANKS, format),
    };
    return isTable ? [ranks, chains] : [chains];
  }, [sorted, rows, isTable, descending]);
  useExportedTables(sources);
}
