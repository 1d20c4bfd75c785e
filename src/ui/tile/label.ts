import { cardinality, type Multiset } from '../../kernel/multiset.ts';
import { LONGEST_SPELLED_OUT, runsOf, type Run } from '../../kernel/print.ts';

/** An element, with its copies raised beside it if it is not simply repeated. */
export interface Piece {
  readonly name: string;
  readonly power?: string;
}

export type Label = readonly (readonly Piece[])[];

export const POWER_SCALE = 0.75;
const COMMA = 0.29;

/** Width in ems, erring wide. Estimated, since measuring would have to wait for the font. */
export function textWidth(text: string): number {
  let width = 0;
  for (const character of text) {
    if (/[ ,.:;'!iljI|]/.test(character)) width += COMMA;
    else if (/[1frt()]/.test(character)) width += 0.43;
    else if (/[mwMW@%]/.test(character)) width += character === 'W' ? 1.08 : 0.96;
    else if (/[\da-z_]/.test(character)) width += 0.65;
    else if (/[ -~]/.test(character)) width += 0.77;
    else if (!/\p{M}/u.test(character)) width += character < '\u0530' ? 0.95 : 1.3;
  }
  return width;
}

function pieceWidth({ name, power = '' }: Piece): number {
  return textWidth(name) + textWidth(power) * POWER_SCALE;
}

/** Null if it takes more lines than there are. */
function wrap(pieces: readonly Piece[], ems: number, lines: number): Label | null {
  const label: Piece[][] = [];
  let used = Infinity;
  for (const [i, piece] of pieces.entries()) {
    const width = pieceWidth(piece) + (i < pieces.length - 1 ? COMMA : 0);
    if (width > ems) return null;
    if (used + width > ems) {
      if (label.push([]) > lines) return null;
      used = 0;
    }
    label.at(-1)!.push(piece);
    used += width;
  }
  return label;
}

export function fitPowers(runs: readonly Run[], ems: number, lines: number): Label | null {
  const pieces = runs.map(({ first, last, copies }) => ({
    name: last ? `${first}..${last}` : first,
    power: copies > 1 ? `${copies}` : undefined,
  }));
  return wrap(pieces, ems, lines);
}

/** The plainest label that fits a space: 1,2,2 before 1,2², and one line before two. Null if none does. */
export function fitLabel(
  multiset: Multiset,
  elements: readonly string[],
  ems: number,
  lines: number,
): Label | null {
  const length = cardinality(multiset);
  if (length === 0) return wrap([{ name: '∅' }], ems, 1);
  const spelledOut =
    length <= LONGEST_SPELLED_OUT &&
    multiset.flatMap((count, i) => Array<Piece>(count).fill({ name: elements[i] }));
  return (spelledOut && wrap(spelledOut, ems, lines)) || fitPowers(runsOf(multiset, elements), ems, lines);
}
