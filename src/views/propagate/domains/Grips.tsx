import type { KeyboardEvent, PointerEvent, ReactNode } from 'react';
import type { Range } from '../../../kernel/box.ts';
import { shortcutOf } from '../../../ui/keys.ts';
import { rem } from '../../../ui/useWidth.ts';
import type { Axis } from './axis.ts';
import styles from './NumberLine.module.css';

interface GripsProps {
  readonly axis: Axis;
  readonly label: string;
  readonly width: number;
  readonly scale: number;
  readonly range: Range;
  readonly limits: Range;
  readonly onChange: (range: Range) => void;
}

/** A grip on each end of a range, over its number line. A pointer or the arrow keys move it. */
export function Grips({ axis, label, width, scale, range, limits, onChange }: GripsProps): ReactNode {
  return range.map((bound, end) => {
    const [least, most] = end === 0 ? [limits[0], range[1]] : [range[0], limits[1]];
    const outwards = end - 0.5;
    function moveTo(wanted: number): void {
      const moved = Math.max(least, Math.min(most, wanted));
      if (moved !== bound) onChange(end === 0 ? [moved, range[1]] : [range[0], moved]);
    }
    function onPointerMove({ currentTarget, pointerId, clientX }: PointerEvent): void {
      if (!currentTarget.hasPointerCapture(pointerId)) return;
      const line = currentTarget.parentElement!.getBoundingClientRect();
      const x = ((clientX - line.left) / line.width) * width;
      moveTo(axis.numberAt(x - (axis.x(bound + outwards) - axis.x(bound))));
    }
    function onKeyDown(event: KeyboardEvent): void {
      const wanted = { ArrowLeft: bound - 1, ArrowRight: bound + 1, Home: least, End: most }[
        shortcutOf(event)
      ];
      if (wanted === undefined) return;
      event.preventDefault();
      moveTo(wanted);
    }
    return (
      <span
        key={end}
        className={styles.grip}
        style={{ left: rem(axis.x(bound + outwards) * scale) }}
        role="slider"
        tabIndex={0}
        aria-label={`${end === 0 ? 'Lower' : 'Upper'} end in ${label}`}
        aria-valuemin={least}
        aria-valuemax={most}
        aria-valuenow={bound}
        onPointerDown={({ currentTarget, pointerId }) => currentTarget.setPointerCapture(pointerId)}
        {...{ onPointerMove, onKeyDown }}
      />
    );
  });
}
