import { useEffect, useRef, useState, type ComponentProps, type ReactNode } from 'react';
import { useSettled } from './useSettled.ts';

/** A box that, while it is scrolled out of sight, waits for a pause to redraw and leaves the frame to what shows. */
export function Unhurried({ children, ...props }: ComponentProps<'div'>): ReactNode {
  const box = useRef<HTMLDivElement>(null);
  const [inSight, setInSight] = useState(true);
  const [hasFocus, setHasFocus] = useState(false);
  const [drawn, setDrawn] = useState(children);
  const isBehind = drawn !== children;
  const hasPaused = useSettled(children) === children;
  if (isBehind && (inSight || hasFocus || hasPaused)) setDrawn(children);

  useEffect(() => {
    const observer = new IntersectionObserver((entries) => setInSight(entries.at(-1)!.isIntersecting));
    observer.observe(box.current!);
    return () => observer.disconnect();
  }, []);

  return (
    <div
      {...props}
      ref={box}
      onFocusCapture={(event) => {
        // What is about to be replaced must not act on it.
        if (isBehind) event.stopPropagation();
        setHasFocus(true);
      }}
      onBlurCapture={() => setHasFocus(false)}
    >
      {drawn}
    </div>
  );
}
