import { RAISED_DIGITS } from '../formats/latexText.ts';
import type { Cell, Line, Table } from '../formats/table.ts';
import { withExportStyles } from './paper.ts';

/** A cell's text. With `exact`, a rounded count is replaced by the full digits in its tooltip. */
function textOf(node: Node, exact: boolean): string {
  if (!(node instanceof HTMLElement)) return node instanceof Text ? node.data : '';
  const { display, visibility } = getComputedStyle(node);
  if (display === 'none' || visibility === 'hidden' || node.matches('[data-screen-only]')) return '';
  if (exact && /^[\d,]+$/.test(node.title)) return node.title;
  const text = [...node.childNodes].map((child) => textOf(child, exact)).join('');
  if (node.localName === 'sup') return text.replace(/\d/g, (digit) => RAISED_DIGITS[Number(digit)]);
  return display.startsWith('inline') && node.localName !== 'br' ? text : ` ${text} `;
}

const tidy = (text: string): string => text.replace(/\s+/g, ' ').trim();

function cellOf(cell: HTMLTableCellElement): Cell {
  const [text, value] = [false, true].map((exact) => tidy(textOf(cell, exact)));
  const bold = cell.querySelector('b, strong');
  return { text, value, span: cell.colSpan, strong: bold !== null && tidy(textOf(bold, false)) === text };
}

/** Reads rows of cells. A cell that spans rows leaves an empty cell in each row below its first. */
function linesOf(rows: readonly HTMLTableRowElement[]): Line[] {
  const reach: number[] = [];
  return rows.map((row, down) => {
    const line: Cell[] = [];
    let column = 0;
    for (const cell of row.cells) {
      for (; reach[column] > down; column++) line.push({ text: '' });
      line.push(cellOf(cell));
      for (let i = 0; i < cell.colSpan; i++) reach[column++] = down + cell.rowSpan;
    }
    return line;
  });
}

export function tableOf(table: HTMLTableElement, title: string): Table {
  const note = table.caption ? tidy(textOf(table.caption, false)) : undefined;
  const [head, body, foot] = ['thead', 'tbody', 'tfoot'].map((section) =>
    linesOf([...table.rows].filter((row) => row.parentElement!.localName === section)),
  );
  return { title, note: note === title ? undefined : note, head, body, foot };
}

export function readTable(table: HTMLTableElement, title: string): Table {
  return withExportStyles(table, () => tableOf(table, title));
}
