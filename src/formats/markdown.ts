import { columnsOf, unspanned, type Cell, type Line, type Table } from './table.ts';

/** Covers what GitHub and Pandoc add to Markdown too: maths, superscripts, mentions and bare addresses. */
function escaped(text: string): string {
  return text.replace(/\s+/g, ' ').replace(/[\\`*_[\]<>|&~^$@#]|:(?=\/\/)|(?<=www)\./g, '\\$&');
}

function cellText({ text, strong }: Cell): string {
  return strong && text ? `**${escaped(text)}**` : escaped(text);
}

export function toMarkdown(table: Table): string {
  const columns = columnsOf(table);
  const row = (texts: readonly string[]): string =>
    `| ${columns.map((_, i) => texts[i] ?? '').join(' | ')} |`;
  const line = (cells: Line): string => row(unspanned(cells).map(cellText));
  const [heading = [], ...rest] = table.head;
  const grid = [
    line(heading),
    row(columns.map(({ isNumeric }) => (isNumeric ? '--:' : ':--'))),
    ...[...rest, ...table.body, ...table.foot].map(line),
  ];
  const parts = [`**${escaped(table.title)}**`, grid.join('\n'), escaped(table.note ?? '')];
  return `${parts.filter(Boolean).join('\n\n')}\n`;
}
