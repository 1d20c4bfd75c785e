import { useFigure } from '../../store/figures.ts';
import { useInput } from './inputs.ts';
import { marksIn } from './rows.ts';
import type { Closures } from './useClosures.ts';

/** Lists the rows as a figure, unless the layout lists a figure of its own. Returns a ref for their element. */
export function useRowsFigure(
  { universe, known, rows }: Closures,
  isBare = false,
): (element: Element | null) => void {
  const kind = useInput('layout');
  const hasTiles = kind === 'timeline' || kind === 'closures';
  const marks = marksIn(rows, known).filter((mark) => (hasTiles && !isBare) || mark !== 'interval');
  return useFigure(
    hasTiles || kind === 'wrapped'
      ? {
          picture: isBare ? 'tiles' : 'picture',
          title: 'The orders',
          marks,
          elements: hasTiles ? universe : undefined,
        }
      : null,
  );
}
