import { useEffect, useLayoutEffect, useState } from 'react';

const LIMITS = { fitted: 0.68, least: 0.5, most: 2.5 };
const SHRINK = 0.04;
const STEP = 1.12;

/**
 * Scales the page's type, and every picture with it. It shrinks by itself until a slide fits the screen,
 * since a clicker cannot scroll. Once the function returned has been called, the size is the user's.
 */
export function useTextSize(slide: unknown): (direction: 1 | 0 | -1) => void {
  const [size, setSize] = useState({ slide, scale: 1, chosen: false });
  if (size.slide !== slide) setSize({ ...size, slide, scale: size.chosen ? size.scale : 1 });
  const { scale, chosen } = size;

  useLayoutEffect(() => {
    document.documentElement.style.setProperty('--text-size', String(scale));
    return () => void document.documentElement.style.removeProperty('--text-size');
  }, [scale]);

  useEffect(() => {
    if (chosen) return undefined;
    const root = document.getElementById('root')!;
    let frame = 0;
    const fit = (): void => {
      if (root.offsetHeight > innerHeight + 1 && scale > LIMITS.fitted)
        setSize((now) => ({ ...now, scale: scale - SHRINK }));
    };
    // A frame later, when the pictures have been laid out for the present size.
    const observer = new ResizeObserver(() => {
      cancelAnimationFrame(frame);
      frame = requestAnimationFrame(fit);
    });
    const startOver = (): void => setSize((now) => ({ ...now, scale: 1 }));
    observer.observe(root);
    addEventListener('resize', startOver);
    return () => {
      observer.disconnect();
      cancelAnimationFrame(frame);
      removeEventListener('resize', startOver);
    };
  }, [scale, chosen, slide]);

  return (direction) =>
    setSize((now) => ({
      ...now,
      chosen: direction !== 0,
      scale:
        direction === 0 ? 1 : Math.min(LIMITS.most, Math.max(LIMITS.least, now.scale * STEP ** direction)),
    }));
}
