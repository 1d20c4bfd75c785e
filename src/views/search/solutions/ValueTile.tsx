import { useMemo, type ReactNode } from 'react';
import type { Multiset, Universe } from '../../../kernel/multiset.ts';
import { printMultiset } from '../../../kernel/print.ts';
import { spell } from '../../../kernel/spelling.ts';
import { PRESENTED_FONT } from '../../../ui/presented.ts';
import { labelRoom } from '../../../ui/tile/design.ts';
import { fitLabel } from '../../../ui/tile/label.ts';
import { Tile } from '../../../ui/tile/Tile.tsx';
import { useTileDesigner } from '../../../ui/tile/useTileDesigner.ts';
import styles from './solution.module.css';

/** The width of the row that the tiles are designed for. A narrower one would get a phone's small tiles. */
const ROW = 480;
const TALLEST_GLYPH = 26;

/** One multiset of a solution. If its tile has no room for its elements, they are written beside it. */
export function ValueTile({
  value,
  universe,
}: {
  readonly value: Multiset;
  readonly universe: Universe;
}): ReactNode {
  const designTiles = useTileDesigner();
  const design = useMemo(() => designTiles(universe, ROW, 1, TALLEST_GLYPH), [designTiles, universe]);
  const { width, height, fontSize, lines } = design;
  const isLabelled =
    fitLabel(value, design.universe, labelRoom(width, fontSize, design.isCondensed), lines) !== null;
  return (
    <span className={styles.tile} role="img" aria-label={printMultiset(value, universe)}>
      <svg
        translate="no"
        viewBox={`-1 -1 ${width + 2} ${height + 2}`}
        style={{ width: `calc(var(--tile-zoom, 1) * ${(width + 2) / PRESENTED_FONT}em)` }}
        aria-hidden
      >
        <Tile multiset={value} design={design} state="kept" />
      </svg>
      <span className={isLabelled ? 'unseen' : undefined} translate="no">
        {spell(value, universe)}
      </span>
    </span>
  );
}
