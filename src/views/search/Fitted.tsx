import { useLayoutEffect, useRef, type ReactNode } from 'react';
import { PRESENTED_FONT } from '../../ui/presented.ts';
import { rem, unitSize, type Size } from '../../ui/useWidth.ts';

const ROUNDS = 6;

interface FittedProps {
  readonly size: Size;
  /** The range of the type's size, in drawing units. */
  readonly least?: number;
  readonly most?: number;
  readonly isBusy?: boolean;
  /** Content whose lengths are all in ems. */
  readonly children: ReactNode;
}

/** Sets its content in the largest type that fits. Only the browser knows how that wraps, so it is found by bisection. */
export function Fitted({
  size,
  least = PRESENTED_FONT,
  most = 34,
  isBusy,
  children,
}: FittedProps): ReactNode {
  const box = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const element = box.current!;
    function fit(): void {
      const height = size.height * unitSize();
      let [fitting, tooLarge] = [least, most];
      for (let round = 0; round < ROUNDS; round++) {
        const middle = (fitting + tooLarge) / 2;
        element.style.fontSize = rem(middle);
        if (element.scrollWidth <= element.clientWidth && element.offsetHeight <= height) fitting = middle;
        else tooLarge = middle;
      }
      element.style.fontSize = rem(fitting);
    }
    fit();
    document.fonts?.addEventListener('loadingdone', fit);
    return () => document.fonts?.removeEventListener('loadingdone', fit);
  });
  return (
    <div ref={box} data-picture aria-busy={isBusy} style={{ width: rem(size.width) }}>
      {children}
    </div>
  );
}
