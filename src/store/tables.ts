import type { TextFormat } from '../formats/table.ts';

// This file goes when every view lists its tables with `useFigure`.
export interface TableSource {
  readonly title: string;
  readonly extent?: string;
  readonly write: (format: TextFormat) => Promise<string>;
}

export function useExportedTables(_offered: readonly TableSource[]): void {}
