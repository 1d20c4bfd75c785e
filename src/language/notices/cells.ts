import { printElement } from '../../kernel/print.ts';
import type { Span } from '../errors.ts';
import { bracketStep, spanOver } from '../grammar/reading.ts';
import { plainText } from '../spellings.ts';
import type { Token } from '../tokens.ts';
import type { Body } from './body.ts';

// A multiset's text as a person or a spreadsheet lays it out: rows of cells, each of a few words.

/** Tokens that touch, such as ice-cream or 3.0. */
export interface Word extends Span {
  readonly text: string;
  /** One character, so that a layout can be matched by a regular expression. See `SHAPES`. */
  readonly shape: string;
}

export type PastedCell = readonly Word[];
export type PastedRow = readonly PastedCell[];

const COUNT = /^\d+(\.0+)?$/;

/** A word has the first shape that fits, or else `w`. A power has `p`. */
const SHAPES: readonly (readonly [string, RegExp])[] = [
  ['9', COUNT],
  ['x', /^x$/i],
  ['X', /^x\d+$/i],
  ['Y', /^\d+x$/i],
  ['*', /^([*×·✕✖]\uFE0F?|times|cop(y|ies))$/i],
  [':', /^[:^ˆ]$/],
  ['=', /^(==?|[->→—]|->)$/],
  ['+', /^(and|[&+])$/i],
  ['?', /^(-\d+|[^\p{L}\p{N}\p{So}]+)$|\.\.|…|\\/u],
];

function standsAlone({ kind, text }: Token): boolean {
  return kind === 'power' || (kind === 'symbol' && /^[:^=*>→]$/.test(text));
}

function wordOf({ cursor }: Body, tokens: readonly Token[]): Word {
  const span = spanOver(tokens);
  if (tokens[0].kind === 'power') return { ...span, text: tokens[0].text, shape: 'p' };
  if (tokens.every(({ kind }) => kind === 'quoted')) {
    // CSV doubles a quotation mark inside a name.
    const text = tokens
      .map((token) => token.text)
      .join('"')
      .trim();
    return { ...span, text, shape: COUNT.test(text) ? '9' : 'q' };
  }
  const isSimple = tokens.length === 1 && tokens[0].kind === 'word';
  const text = isSimple ? tokens[0].text : plainText(cursor.source(span));
  return { ...span, text, shape: SHAPES.find(([, pattern]) => pattern.test(text))?.[0] ?? 'w' };
}

/** Brackets around a count, as in “a (2)”, are read as spaces. Any other brackets separate cells. */
function withoutCountBrackets(tokens: readonly Token[]): Token[] {
  const enclosesCount = (open: number, close: number): boolean =>
    open >= 0 &&
    close < tokens.length &&
    bracketStep(tokens[open]) > 0 &&
    /^[([{][x*]?\d+[x*]?[)\]}]$/i.test(
      tokens
        .slice(open, close + 1)
        .map(({ text }) => text)
        .join(''),
    );
  return tokens.filter((_, i) => ![2, 3].some((n) => enclosesCount(i, i + n) || enclosesCount(i - n, i)));
}

export function shapeOf(cell: PastedCell): string {
  return cell.map(({ shape }) => shape).join('');
}

/** Leaves out what only frames a table: Excel's sep= line, Markdown's rule, and the bullets of a list. */
function withoutFrame(rows: readonly PastedRow[]): PastedRow[] {
  const isFrame = (row: PastedRow): boolean =>
    /^(sep=|[-:]{3,})$/i.test(
      row
        .flat()
        .map(({ text }) => text)
        .join(''),
    );
  const kept = rows.filter((row) => row.length > 0 && !isFrame(row));
  const isBulleted = ([[first, second]]: PastedRow): boolean => second && /^([-*•·]|\d+\.)$/.test(first.text);
  return kept.length > 1 && kept.every(isBulleted)
    ? kept.map(([first, ...rest]) => [first.slice(1), ...rest])
    : kept;
}

/** Commas, semicolons, tabs and bars separate cells. Empty cells and rows are left out. */
export function rowsOf(body: Body): PastedRow[] {
  const rows: Token[][][][] = [[]];
  let previous: Token | undefined;
  for (const token of withoutCountBrackets(body.tokens)) {
    if (token.kind === 'newline') rows.push([]);
    if (
      token.kind === 'newline' ||
      bracketStep(token) !== 0 ||
      (token.kind === 'symbol' && /[,;|]/.test(token.text))
    ) {
      previous = undefined;
      continue;
    }
    const row = rows.at(-1)!;
    const gap = previous ? body.cursor.source({ from: previous.to, to: token.from }) : '\t';
    if (gap.includes('\t')) row.push([[token]]);
    else if (gap !== '' || standsAlone(token) || standsAlone(previous!)) row.at(-1)!.push([token]);
    else row.at(-1)!.at(-1)!.push(token);
    previous = token;
  }
  return withoutFrame(rows.map((row) => row.map((cell) => cell.map((tokens) => wordOf(body, tokens)))));
}

/** The words as one element, with its copies. */
export function itemOf(name: PastedCell, count?: Word): string {
  const copies = count ? /\d+/.exec(count.text)![0].replace(/^0+(?=\d)/, '') : '1';
  return printElement(name.map(({ text }) => text).join(' ')) + (copies === '1' ? '' : `:${copies}`);
}

/** Whether some words could be one name, as “ice cream” could. “a b”, “x1 x2” and “red red” are lists. */
export function isPhrase(words: PastedCell): boolean {
  const texts = words.map(({ text }) => text);
  return (
    /^[wxXY+*]+$/.test(shapeOf(words)) &&
    new Set(texts).size === texts.length &&
    texts.some((text) => /\p{L}\p{M}*\p{L}/u.test(text))
  );
}
