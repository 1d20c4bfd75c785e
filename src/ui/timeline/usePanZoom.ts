import { select, zoom, zoomIdentity, type D3ZoomEvent } from 'd3';
import { useEffect, useEffectEvent, useState } from 'react';
import { isIn } from '../keys.ts';
import { unitSize } from '../useWidth.ts';

const SURFACE = '[data-timeline], [data-threads]';
const GRIP = 'g[role=slider]';

export interface PanZoom {
  /** The distance is in drawing units, and is positive towards later ranks. */
  readonly onPan: (distance: number) => void;
  /** `about` is the point that stays still, in drawing units from the left of the timelines. */
  readonly onZoom?: (factor: number, about: number) => void;
}

/**
 * Whether an event starts a pan or zoom in d3. A plain wheel and one finger scroll the page, and a drag on
 * tiles selects them.
 */
function startsGesture(event: MouseEvent | TouchEvent): boolean {
  if (!isIn(event, SURFACE)) return false;
  if ('touches' in event) return event.touches.length === 2;
  if (event.type === 'wheel') return event.ctrlKey || event.metaKey;
  return event.type === 'mousedown' && event.button === 0 && !isIn(event, `[role=listbox], ${GRIP}`);
}

/** Returns a ref for the element around some timelines. d3 only reads the gestures, since a position needs a bigint. */
export function usePanZoom(handlers: PanZoom): (element: HTMLElement | null) => void {
  const [element, setElement] = useState<HTMLElement | null>(null);
  const pan = useEffectEvent((pixels: number) => handlers.onPan(pixels / unitSize()));
  const zoomBy = useEffectEvent((factor: number, about: number) => handlers.onZoom?.(factor, about));

  useEffect(() => {
    if (!element) return undefined;
    let last = zoomIdentity;
    const behaviour = zoom<HTMLElement, unknown>()
      .filter(startsGesture)
      .wheelDelta(
        ({ deltaY, deltaMode }: WheelEvent) =>
          -Math.max(-30, Math.min(30, deltaY * (deltaMode ? 16 : 1))) / 80,
      )
      .on('zoom', ({ transform }: D3ZoomEvent<HTMLElement, unknown>) => {
        const factor = transform.k / last.k;
        const fixedPoint = (transform.x - factor * last.x) / (1 - factor);
        const left =
          element.querySelector('[data-timeline]')!.getBoundingClientRect().left -
          element.getBoundingClientRect().left;
        if (Math.abs(factor - 1) < 1e-6) pan(last.x - transform.x);
        else zoomBy(factor, (fixedPoint - left) / unitSize());
        last = transform;
      });
    select(element).call(behaviour).on('dblclick.zoom', null);

    const leaving = new AbortController();
    const options = { signal: leaving.signal, passive: false };
    const onWheel = (event: WheelEvent): void => {
      const sideways = event.shiftKey
        ? event.deltaX || event.deltaY
        : Math.abs(event.deltaX) > Math.abs(event.deltaY) && event.deltaX;
      if (!sideways || event.ctrlKey) return;
      event.preventDefault();
      pan(sideways * (event.deltaMode ? 16 : 1));
    };
    let finger: number | null = null;
    const onTouch = (event: TouchEvent): void => {
      const swiping = event.touches.length === 1 && isIn(event, SURFACE) && !isIn(event, GRIP);
      if (swiping && finger !== null && event.type === 'touchmove') pan(finger - event.touches[0].clientX);
      finger = swiping ? event.touches[0].clientX : null;
    };
    element.addEventListener('wheel', onWheel, options);
    for (const type of ['touchstart', 'touchmove'] as const) {
      element.addEventListener(type, onTouch, { ...options, passive: true, capture: true });
    }
    return () => {
      leaving.abort();
      select(element).on('.zoom', null);
    };
  }, [element]);
  return setElement;
}
