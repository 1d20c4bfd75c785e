import { toCsv } from './csv.ts';
import { toLatex } from './latex.ts';
import { toMarkdown } from './markdown.ts';
import type { Table, TextFormat } from './table.ts';

const WRITERS: Record<TextFormat, (table: Table) => string> = {
  csv: toCsv,
  markdown: toMarkdown,
  latex: toLatex,
};

export function writeTable(table: Table, format: TextFormat): string {
  return WRITERS[format](table);
}
