import { PRESENTED_FONT, type DrawingMode } from '../../../ui/presented.ts';
import { fitText, textWidth } from '../../../ui/tile/label.ts';
import { clamp } from '../../../ui/timeline/window.ts';
import type { Size } from '../../../ui/useWidth.ts';

const [NARROWEST, WIDEST] = [32, 240];
const TOP = 50;
export const KEY_LINE = 20;
/** The room for a head that is never cut, in ems. The estimate for each of the eight is within it. */
const SHORT_NAME = 2.4;

/** The matrix's measurements in drawing units, and its heads. */
export interface Grid {
  /** More than the room that was offered, if the cells would otherwise be too narrow. */
  readonly width: number;
  readonly height: number;
  /** The corner of the first cell. */
  readonly left: number;
  readonly top: number;
  /** A cell's size. */
  readonly across: number;
  readonly down: number;
  readonly fontSize: number;
  readonly rowHeads: readonly string[];
  readonly columnHeads: readonly string[];
  /** Lines under the matrix, which spell out the names that are too long for a row's head. */
  readonly key: readonly string[];
}

/** Two names may be alike once they are cut, so a name that is too long for its column is numbered instead. */
export function layOutMatrix(titles: readonly string[], size: Size, mode: DrawingMode): Grid {
  const side = titles.length;
  const longest = Math.max(...titles.map(textWidth));
  const left = clamp(longest * 16 + (longest > SHORT_NAME ? 34 : 9), 44, Math.max(44, size.width / 4.5));
  const across = clamp((size.width - left) / side, NARROWEST, WIDEST);
  const fontSize = across >= 48 ? 16 : mode === 'page' ? 13 : PRESENTED_FONT;
  const long = titles.filter((title) => textWidth(title) > Math.max(SHORT_NAME, across / fontSize));
  const columnHeads = titles.map((title) => (long.includes(title) ? `#${long.indexOf(title) + 1}` : title));
  const whole = titles.map((title, i) => (long.includes(title) ? `${columnHeads[i]} ${title}` : title));
  const rowHeads = whole.map((head, i) => (textWidth(head) <= (left - 6) / fontSize ? head : columnHeads[i]));
  const width = left + side * across;
  const key = whole.filter((head, i) => head !== rowHeads[i]).map((head) => fitText(head, width / 13));
  const foot = key.length * KEY_LINE + 2;
  const down = Number.isFinite(size.height)
    ? clamp((size.height - TOP - foot) / side, 22, across * 0.9)
    : clamp(across * 0.54, 32, side > 4 ? 46 : 90);
  return {
    width,
    height: TOP + side * down + foot,
    left,
    top: TOP,
    across,
    down,
    fontSize,
    rowHeads,
    columnHeads,
    key,
  };
}
