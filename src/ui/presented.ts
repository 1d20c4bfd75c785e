import { createContext, use } from 'react';
import { create } from 'zustand';

/** The smallest type in a presented picture, in drawing units. At 1024×768 it is 18 px. See also `--least-label`. */
export const PRESENTED_FONT = 14.4;

/**
 * How pictures are drawn. `presented` keeps every label large enough for the back row. `tight` also leaves out what a
 * slide can do without, since it did not fit.
 */
export type DrawingMode = 'page' | 'presented' | 'tight';

/** The mode of the whole page, which presenting sets. */
export const usePageMode = create<DrawingMode>(() => 'page');

/** Sets the mode for a part of the page, such as a thumbnail. */
export const DrawingModeContext = createContext<DrawingMode | null>(null);

export function useDrawingMode(): DrawingMode {
  const pageMode = usePageMode();
  return use(DrawingModeContext) ?? pageMode;
}

/** A font size in drawing units, raised if need be for presenting. */
export function useFontSize(onPage: number): number {
  return useDrawingMode() === 'page' ? onPage : Math.max(onPage, PRESENTED_FONT);
}
