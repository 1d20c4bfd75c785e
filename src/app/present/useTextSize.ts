import { useEffect, useLayoutEffect, useState } from 'react';
import { usePageMode } from '../../ui/presented.ts';
import { unitSize } from '../../ui/useWidth.ts';

const LIMITS = { tight: 0.85, fitted: 0.68, least: 0.5, most: 2.5 };
const SHRINK = 0.04;
const STEP = 1.12;
/** The first cut is made by style sheets, under `data-tight`. The second redraws the pictures in the mode `tight`. */
const MOST_CUTS = 2;
/** On a screen at least as large as this, the rem never shrinks by itself below the size that makes labels 18 px. */
const PROJECTOR = { width: 1024, height: 768, rem: 20 };

/**
 * Scales the page's type, and every picture with it, until a slide fits the screen. A presented slide that needs much
 * of that is cut down as well. Once the function returned has been called, the size is the user's.
 */
export function useTextSize(slide: unknown, isPresented = false): (direction: 1 | 0 | -1) => void {
  const [size, setSize] = useState({ slide, scale: 1, cuts: 0, chosen: false });
  if (size.slide !== slide) setSize({ ...size, slide, cuts: 0, scale: size.chosen ? size.scale : 1 });
  const { scale, cuts, chosen } = size;

  useLayoutEffect(() => {
    document.documentElement.style.setProperty('--text-size', String(scale));
    return () => void document.documentElement.style.removeProperty('--text-size');
  }, [scale]);

  useLayoutEffect(() => {
    if (!isPresented) return undefined;
    usePageMode.setState(cuts === MOST_CUTS ? 'tight' : 'presented');
    document.documentElement.toggleAttribute('data-tight', cuts > 0);
    return () => {
      usePageMode.setState('page');
      document.documentElement.removeAttribute('data-tight');
    };
  }, [isPresented, cuts]);

  useEffect(() => {
    // The clicker scrolls a slide only once it is known not to fit. Until then a press must turn it.
    const allowScrolling = (allowed: boolean): void =>
      void document.documentElement.toggleAttribute('data-scrolls', allowed && isPresented);
    allowScrolling(chosen);
    if (chosen) return () => allowScrolling(false);
    const root = document.getElementById('root')!;
    let frame = 0;
    const fit = (): void => {
      if (root.offsetHeight <= innerHeight + 1) return;
      const hasFloor = isPresented && innerWidth >= PROJECTOR.width && innerHeight >= PROJECTOR.height;
      const nextRem = (16 * unitSize() * (scale - SHRINK)) / scale;
      const canShrink = scale > LIMITS.fitted && !(hasFloor && nextRem < PROJECTOR.rem);
      if (isPresented && cuts < MOST_CUTS && (!canShrink || scale < LIMITS.tight))
        setSize((now) => ({ ...now, scale: 1, cuts: cuts + 1 }));
      else if (canShrink) setSize((now) => ({ ...now, scale: scale - SHRINK }));
      else allowScrolling(true);
    };
    // A frame later, when the pictures have been laid out for the present size.
    const observer = new ResizeObserver(() => {
      cancelAnimationFrame(frame);
      frame = requestAnimationFrame(fit);
    });
    const startOver = (): void => setSize((now) => ({ ...now, scale: 1, cuts: 0 }));
    observer.observe(root);
    addEventListener('resize', startOver);
    return () => {
      allowScrolling(false);
      observer.disconnect();
      cancelAnimationFrame(frame);
      removeEventListener('resize', startOver);
    };
  }, [scale, cuts, isPresented, chosen, slide]);

  return (direction) =>
    setSize((now) => ({
      ...now,
      chosen: direction !== 0,
      cuts: direction === 0 ? 0 : now.cuts,
      scale:
        direction === 0 ? 1 : Math.min(LIMITS.most, Math.max(LIMITS.least, now.scale * STEP ** direction)),
    }));
}
