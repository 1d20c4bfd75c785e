import type { CSSProperties, ReactNode } from 'react';
import { rem } from '../useWidth.ts';
import { type RankWindow } from './window.ts';

/** The margin around the tiles, for the frame of an interval and its grips. */
export const INSET = 6;

/** A browser keeps the paint of a layer only if it reaches no more than some 4,000 px out of view. */
const SHEET_WIDTH = 2400;

/** The ranks that a sheet covers. They include the window, and change only when it has been panned a sheet's width. */
export function sheetOf({ first, room }: RankWindow, size: bigint, pitch: number): RankWindow {
  const ranks = Math.ceil(SHEET_WIDTH / pitch);
  const start = first - (first % BigInt(ranks));
  const count = Math.min(ranks + Math.ceil(room), Number(size - start));
  return { first: start, shift: 0, count, room: count };
}

/** Slides a layer left by whole pixels, which need no resampling. */
export function slidBy(distance: number): CSSProperties {
  return { willChange: 'transform', transform: `translateX(round(${rem(-distance)}, 1px))` };
}

interface SheetProps {
  readonly sheet: RankWindow;
  readonly window: RankWindow;
  readonly pitch: number;
  readonly height: number;
  readonly children: ReactNode;
}

/**
 * A layer that is wider than its timeline and slides behind it. A pan then repaints only the tiles that come
 * into view, which keeps it smooth.
 */
export function Sheet({ sheet, window, pitch, height, children }: SheetProps): ReactNode {
  const width = sheet.count * pitch + 2 * INSET;
  const slid = (Number(window.first - sheet.first) + window.shift) * pitch;
  const slides = sheet !== window && (sheet.first > 0n || sheet.count > window.room + 0.01);
  return (
    <div
      style={{
        position: 'relative',
        width: rem(width),
        height: rem(height),
        ...(slides && slidBy(slid)),
      }}
    >
      {children}
    </div>
  );
}
