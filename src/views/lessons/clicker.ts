import { clickView } from '../../store/room.ts';

let turn: ((direction: 1 | -1) => void) | undefined;

/** Lets the clicker turn slides, until the function returned is called. */
export function turnSlidesWith(handle: (direction: 1 | -1) => void): () => void {
  turn = handle;
  return () => (turn = undefined);
}

/** One press goes through the view's own steps first, and only then on to another slide. */
export function click(direction: 1 | -1): void {
  if (!clickView(direction)) turn?.(direction);
}

export async function startLecture(): Promise<void> {
  (await import('./shortLecture.ts')).startShortLecture();
}
