import { printElement } from '../../kernel/print.ts';
import { Cursor } from '../cursor.ts';
import { attempt, InputError, quote, type Span } from '../errors.ts';
import type { Doubt } from '../fixes.ts';
import { spanOver } from '../grammar/reading.ts';
import { readLiteral, skipName } from '../literal.ts';
import { rewriting, type Body } from './body.ts';
import { isPhrase, itemOf, rowsOf, shapeOf, type PastedCell, type PastedRow } from './cells.ts';
import { tableReadings } from './tables.ts';

// Counts written beside names, and names of several words. A reading is a list of items, such as a:2.

/** Patterns over the shapes of words, for a x 2, a = 2, a 2 and a x2, and then for 2 x a, 2x a and 2 a. */
const LAYOUTS = [
  /(?<name>w+|[qxXY](?![XY]))(?<count>[x*]9|=+9|9[x*]$|9|[XY])/dgy,
  /(?<count>9[x*=:]?|Y)(?<name>w+|[qxX])/dgy,
];

/** Null unless the whole cell has one layout. */
function countedItems(words: PastedCell): string[] | null {
  const cell = words.filter(({ text }, i) => text !== 'of' || words[i - 1]?.shape !== '*');
  const shape = shapeOf(cell);
  // A sign such as = marks a count clearly, so other elements may share the cell, separated by spaces.
  const hasSign = /[wq][x*]9|9[x*][wq]/.test(shape);
  for (const layout of LAYOUTS) {
    const matches = [...shape.matchAll(layout)];
    const rest = cell.slice(matches.map(([matched]) => matched).join('').length);
    if (matches.length === 0 || !(hasSign ? /^w*$/ : /^$/).test(shapeOf(rest))) continue;
    const items = matches.map(({ indices }) => {
      const [name, signs] = ['name', 'count'].map((group) => cell.slice(...indices!.groups![group]!));
      const count = signs.find(({ text }) => /\d/.test(text));
      if (name.length === 1 || isPhrase(name)) return [itemOf(name, count)];
      const counted = layout === LAYOUTS[0] ? name.at(-1) : name[0];
      return hasSign ? name.map((word) => itemOf([word], word === counted ? count : undefined)) : null;
    });
    if (items.every((item) => item !== null)) return [...items.flat(), ...rest.map((word) => itemOf([word]))];
  }
  return null;
}

/** A range in words, as in 1 to 4, a to e or 1 - 4. */
function rangeItems(cell: PastedCell): string[] | null {
  const ends = /^(\d+) (?:to|-) (\d+)$|^([a-z]) to ([a-z])$/i.exec(cell.map(({ text }) => text).join(' '));
  return ends && [`${ends[1] ?? ends[3]}..${ends[2] ?? ends[4]}`];
}

/** A cell as a name, and the count after its colon if it has one. */
function nameAndCount(cell: PastedCell): [name: PastedCell, count?: PastedCell[number]] {
  const suffix = /(:9|p)$/.exec(shapeOf(cell));
  return suffix ? [cell.slice(0, suffix.index), cell.at(-1)] : [cell];
}

function hasSpacedName(cell: PastedCell, amongCommas: boolean): boolean {
  const [name] = nameAndCount(cell);
  const isTwoWords = amongCommas && shapeOf(name) === 'ww' && name[0].text !== name[1].text;
  return name.length > 1 && (isTwoWords || isPhrase(name));
}

function uncountedItem({ cursor }: Body, cell: PastedCell): string {
  const [name, count] = nameAndCount(cell);
  const isOneName = /^[wq]$/.test(shapeOf(name)) || hasSpacedName(cell, true);
  return isOneName ? itemOf(name, count) : cursor.source(spanOver(cell));
}

/** Splits cells at “and”, as in a, b and c. A cell of that one word is an element. */
function splitAtAnd(cell: PastedCell, i: number): PastedCell[] {
  const parts = [...shapeOf(cell).matchAll(/[^+]+/g)];
  const joins =
    parts.length > 0 &&
    nameAndCount(cell)[0].length > 1 &&
    cell.at(-1)!.shape !== '+' &&
    (i > 0 || cell[0].shape !== '+');
  return joins ? parts.map(({ 0: part, index }) => cell.slice(index, index + part.length)) : [cell];
}

/** Reads 2a, 3b or ax2, bx3 as counts joined to names. Labels such as 1a, 2a and ordinals such as 1st are left alone. */
function coefficientItems(cells: readonly PastedCell[]): string[] | null {
  const terms = cells.map((cell) => {
    const text = shapeOf(cell) === 'q' ? '' : cell.map((word) => word.text).join(' ');
    const leading = /^(\d+)x?(?!(?:st|nd|rd|th)$)(\p{Ll}+)$/u.exec(text);
    const trailing = /^(\p{L})x(\d+)$/u.exec(text) ?? /^(\p{L}+)$/u.exec(text);
    return leading ? [leading[2], leading[1]] : trailing?.slice(1);
  });
  if (terms.length < 2 || !terms.every((term) => term !== undefined)) return null;
  const isDistinct = new Set(terms.map(([name]) => name)).size === terms.length;
  return isDistinct && terms.some(([, count]) => count) ? terms.map((term) => term.join(':')) : null;
}

interface Misreading {
  readonly span: Span;
  readonly advice: string;
  readonly readings: readonly string[][];
}

const COPIES_ADVICE = 'Copies go after a colon.';

function cellMisreading(body: Body, rows: readonly PastedRow[]): Misreading | null {
  const whole = rows.flat();
  const cells = whole.flatMap(splitAtAnd);
  const items = cells.flatMap((cell) => rangeItems(cell) ?? countedItems(cell) ?? uncountedItem(body, cell));
  const range = cells.find(rangeItems);
  if (range) return { span: spanOver(range), advice: 'A range has two dots.', readings: [items] };

  const counted = cells.find(countedItems);
  if (counted) {
    // Names such as Room 1 and Room 2 differ only in their numbers.
    const labels = whole.map((cell) =>
      /^w+9$/.test(shapeOf(cell)) ? itemOf(cell) : uncountedItem(body, cell),
    );
    const couldBeLabel = /^w+9$/.test(shapeOf(counted)) && /^\p{Lu}./u.test(counted[0].text);
    return {
      span: spanOver(counted),
      advice: COPIES_ADVICE,
      readings: couldBeLabel ? [items, labels] : [items],
    };
  }
  const terms = coefficientItems(cells);
  if (terms) return { span: body.span, advice: COPIES_ADVICE, readings: [terms] };

  const joined = whole.find((cell, i) => splitAtAnd(cell, i)[0].length < cell.length);
  const amongCommas = rows.some((row) => row.length > 1) && body.tokens.some(({ text }) => text === ',');
  const spaced = whole.find(
    (cell) => (whole.length > 1 || cell === joined) && hasSpacedName(cell, amongCommas),
  );
  const names = whole.map((cell) => uncountedItem(body, cell));
  if (joined) {
    const readings =
      spaced && joined[0].shape !== '+' && isPhrase(joined.slice(0, 1)) ? [items, names] : [items];
    return { span: spanOver(joined), advice: 'Only commas and spaces part elements.', readings };
  }
  return spaced
    ? { span: spanOver(spaced), advice: 'A name with a space needs quotes.', readings: [names] }
    : null;
}

function misreadingOf(body: Body): Misreading | null {
  const rows = rowsOf(body);
  const [tables, inCells] = [tableReadings(body, rows), cellMisreading(body, rows)];
  if (tables.length === 0) return inCells;
  // A first row of one word may be a title, or an element with one copy.
  const others = rows.length > 1 && rows.every((row) => row.length === 1) && rows[0][0].length === 1;
  const readings = [...tables, ...(others && inCells ? inCells.readings : [])];
  return { span: body.span, advice: COPIES_ADVICE, readings };
}

/** What the parser makes of some part of a multiset. */
function itemsAsRead(source: string): string[] {
  const cursor = new Cursor(source);
  skipName(cursor);
  const literal = attempt(() => readLiteral(cursor));
  if (literal instanceof InputError) return [];
  return literal.entries.map(
    ({ element, copies }) => printElement(element) + (copies > 1 ? `:${copies}` : ''),
  );
}

export function countDoubt(body: Body): Doubt | null {
  const misreading = misreadingOf(body);
  if (!misreading) return null;
  const { span, advice, readings } = misreading;
  const source = body.cursor.source(span);
  const read = itemsAsRead(source);
  const subject = /[\r\n]/.test(source) ? 'This table' : quote(source);
  const elements = read.length === 1 ? 'the one element' : `${read.length} elements:`;
  const listed = [...read.slice(0, 6), ...(read.length > 6 ? ['and so on'] : [])].join(', ');
  return {
    span,
    reason: `${subject} is read as ${elements} ${listed}. ${advice}`,
    suggest: () => {
      // Quotes show that a word such as 2a is meant as a name.
      const kept = itemsAsRead(body.cursor.source(body.span)).map((item) => item.replace(/^.x\d+$/u, '"$&"'));
      return [...readings.map((items) => rewriting(body, items)), rewriting(body, kept, 'Keep')];
    },
  };
}

/** For a multiset that cannot be read: with counts where it seems to have them, or else cell by cell. */
export function likelyReadings(body: Body): readonly string[][] {
  const readings = misreadingOf(body)?.readings;
  if (readings || body.hasBrackets) return readings ?? [];
  const items = rowsOf(body)
    .flat()
    .map((cell) => uncountedItem(body, cell));
  return items.length > 0 ? [items] : [];
}
