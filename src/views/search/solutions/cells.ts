import type { Cell, TextFormat } from '../../../formats/table.ts';
import { printCount, printMultiset } from '../../../kernel/print.ts';
import { spell } from '../../../kernel/spelling.ts';
import { namesOf, type Model } from '../../../language/syntax.ts';
import { solutionAt, type SolutionList } from '../../../solver/search/solutionList.ts';

/** Markdown and LaTeX are for handouts, so they get only the first rows. CSV gets them all. */
export const MOST_PRINTED = 2000;

export function headingsOf(model: Model): string[] {
  return ['No.', ...namesOf(model), ...(model.objective ? ['Objective'] : [])];
}

/** A solution's number and values, as text. `print` writes a multiset. */
export function cellsOf(model: Model, list: SolutionList, row: number, print = spell): string[] {
  const { values, objective } = solutionAt(model, list, row);
  const multisets = values.slice(0, model.variables.length);
  const numbers = [...values.slice(multisets.length).flat(), ...(objective === undefined ? [] : [objective])];
  return [
    printCount(row + 1),
    ...multisets.map((value) => print(value, model.universe)),
    ...numbers.map(String),
  ];
}

interface Rows {
  readonly title: string;
  readonly note?: string;
  readonly head: readonly string[];
  readonly body: readonly (readonly string[])[];
}

export async function writeRows({ head, body, ...table }: Rows, format: TextFormat): Promise<string> {
  const { writeTable } = await import('../../../formats/write.ts');
  const line = (texts: readonly string[]): Cell[] => texts.map((text) => ({ text }));
  return writeTable({ ...table, head: [line(head)], body: body.map(line), foot: [] }, format);
}

export function writeSolutions(
  title: string,
  model: Model,
  list: SolutionList,
  rows: readonly number[],
  format: TextFormat,
): Promise<string> {
  const written = format === 'csv' ? rows : rows.slice(0, MOST_PRINTED);
  const note =
    written.length < rows.length
      ? `The first ${printCount(written.length)} of ${printCount(rows.length)} rows.`
      : undefined;
  const body = written.map((row) => cellsOf(model, list, row, printMultiset));
  return writeRows({ title, note, head: headingsOf(model), body }, format);
}
