import { curveBasis, line } from 'd3';
import { useEffect, useState, type PointerEvent, type ReactNode } from 'react';
import styles from './Pen.module.css';

type Point = [x: number, y: number];

const pathOf = line().curve(curveBasis);
const pointOf = ({ clientX, clientY }: Pick<MouseEvent, 'clientX' | 'clientY'>): Point => [clientX, clientY];

/** Ink over the slide. It stays until the slide turns, and the view under it works again once the pen is put down. */
function Ink({ isDrawing, slide }: { readonly isDrawing: boolean; readonly slide: unknown }): ReactNode {
  const [strokes, setStrokes] = useState<readonly (readonly Point[])[]>([]);
  const [inked, setInked] = useState(slide);
  if (inked !== slide) {
    setInked(slide);
    setStrokes([]);
  }
  function begin(event: PointerEvent): void {
    if (!event.isPrimary || event.button !== 0) return;
    event.currentTarget.setPointerCapture(event.pointerId);
    setStrokes([...strokes, [pointOf(event)]]);
  }
  function extend(event: PointerEvent): void {
    const point = pointOf(event);
    if (event.currentTarget.hasPointerCapture(event.pointerId))
      setStrokes((all) => [...all.slice(0, -1), [...(all.at(-1) ?? []), point]]);
  }
  return (
    <svg
      translate="no"
      className={styles.ink}
      data-ink={isDrawing ? 'drawing' : 'dry'}
      aria-hidden
      onPointerDown={begin}
      onPointerMove={extend}
    >
      {strokes.map((points, i) => (
        <path key={i} d={pathOf(points)!} />
      ))}
    </svg>
  );
}

/** A spot that follows the mouse, large enough to see from the back row. Clicks go through it. */
function Pointer(): ReactNode {
  const [at, setAt] = useState<Point>([innerWidth / 2, innerHeight / 2]);
  useEffect(() => {
    const leaving = new AbortController();
    addEventListener('pointermove', (event: MouseEvent) => setAt(pointOf(event)), { signal: leaving.signal });
    return () => leaving.abort();
  }, []);
  return <div className={styles.spot} data-pointer style={{ left: at[0], top: at[1] }} />;
}

interface PenProps {
  readonly tool: 'pen' | 'pointer' | 'none';
  /** Anything that changes when the slide does. */
  readonly slide: unknown;
}

export default function Pen({ tool, slide }: PenProps): ReactNode {
  return (
    <>
      <Ink isDrawing={tool === 'pen'} slide={slide} />
      {tool === 'pointer' && <Pointer />}
    </>
  );
}
