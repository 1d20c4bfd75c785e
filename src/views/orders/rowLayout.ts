import { hasDefinition } from '../../language/orderText.ts';
import type { DrawingMode } from '../../ui/presented.ts';
import { clamp } from '../../ui/timeline/window.ts';
import type { Row } from './rows.ts';

/** Where the names and the figures of rows go, and the widths that this leaves, in drawing units. */
export interface RowLayout {
  /** They stand on both sides of the picture, in one margin, or above it. A bare row has neither. */
  readonly kind: 'beside' | 'margin' | 'above' | 'bare';
  readonly heading: number;
  readonly figures: number;
  readonly picture: number;
}

const NARROW = 620;
const WIDE = 1200;
/** The names give way until the tiles of the first screen have room for labels of one line. */
const TABLE_1_WIDTH = 1056;

export function fullWidth(kind: 'above' | 'bare', width: number): RowLayout {
  return { kind, heading: 0, figures: 0, picture: width };
}

export function rowLayoutFor(
  rows: readonly Row[],
  width: number,
  mode: DrawingMode,
  narrow = NARROW,
): RowLayout {
  if (width < narrow) return fullWidth('above', width);
  const hasLongNames = rows.some(({ name, title }) => hasDefinition(name) || title.length > 4);
  if (mode !== 'page') {
    const hasLongFigures = rows[0].ordering.size > 999;
    const heading = hasLongNames || hasLongFigures ? 104 : 70;
    return { kind: 'margin', heading, figures: 0, picture: width - heading };
  }
  const [heading, figures] =
    width >= WIDE ? [clamp(width - TABLE_1_WIDTH - 142, 112, 140), 142] : [hasLongNames ? 108 : 88, 124];
  return { kind: 'beside', heading, figures, picture: width - heading - figures };
}
