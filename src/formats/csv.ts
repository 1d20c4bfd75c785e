import { unspanned, type Cell, type Table } from './table.ts';

const NUMBER = /^-?(\d+|\d{1,3}(,\d{3})+)(\.\d+)?$/;

function field({ text, value = text }: Cell): string {
  if (NUMBER.test(value)) return value.replaceAll(',', '');
  // A spreadsheet would run this as a formula. Where it splits lines at semicolons, a field starts after one too.
  const inert = value.replace(/(^|[;\t\r\n])(?=[\s"]*[=+\-@＝＋－＠])/g, "$1'");
  return /[",;\t\r\n]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}

/** Excel reads a file as UTF-8 only if it starts with a byte-order mark. */
export function toCsv({ head, body, foot }: Table): string {
  const lines = [...head, ...body, ...foot].map((line) => unspanned(line).map(field).join(','));
  return `\uFEFF${lines.join('\r\n')}\r\n`;
}
