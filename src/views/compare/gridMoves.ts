import type { KeyboardEvent, MouseEvent } from 'react';
import { shortcutOf } from '../../ui/keys.ts';
import { clamp } from '../../ui/timeline/window.ts';

export type Place = [x: number, y: number];

/** Where the pointer is, in drawing units. */
export function placeOf({ currentTarget, clientX, clientY }: MouseEvent<SVGSVGElement>): Place {
  const box = currentTarget.getBoundingClientRect();
  const scale = currentTarget.viewBox.baseVal.width / box.width;
  return [(clientX - box.left) * scale, (clientY - box.top) * scale];
}

const STEPS: Record<string, Place | undefined> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
  Home: [-Infinity, 0],
  End: [Infinity, 0],
};

/** The move in a grid that a key asks for, if any. It then prevents the key's default action. */
export function stepOf(event: KeyboardEvent): Place | undefined {
  const step = STEPS[shortcutOf(event)];
  if (step) event.preventDefault();
  return step;
}

export function stepWithin([x, y]: Place, [dx, dy]: Place, [columns, rows]: Place): Place {
  return [clamp(x + dx, 0, columns - 1), clamp(y + dy, 0, rows - 1)];
}
