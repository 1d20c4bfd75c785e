import { useEffectEvent, useLayoutEffect, useRef, type ComponentProps, type ReactNode } from 'react';
import styles from './Fitted.module.css';

/** The sizes to try, as parts of the full size. The style sheet keeps each above the least readable size. */
const SCALES = [1, 0.94, 0.88, 0.82, 0.76, 0.7, 0.64, 0.58, 0.5];

const isTooWide = (element: Element): boolean => element.scrollWidth > element.clientWidth + 1;
const overflows = (box: Element): boolean => isTooWide(box) || box.scrollHeight > box.clientHeight + 1;

/** Sets the largest scale at which an element fits. Returns false if there is none. */
function shrink({ style }: HTMLElement | MathMLElement, fits: () => boolean): boolean {
  return SCALES.some((scale) => {
    style.setProperty('--fit', String(scale));
    return fits();
  });
}

function fit(box: HTMLElement): boolean {
  box.removeAttribute('data-overflows');
  const formulas = box.querySelectorAll<MathMLElement>('math[display=block]');
  const fits = shrink(box, () => {
    // A long formula shrinks alone, so that the words around it stay large.
    for (const formula of formulas) shrink(formula, () => !isTooWide(formula));
    return !overflows(box);
  });
  box.toggleAttribute('data-overflows', !fits);
  // A box that scrolls must be reachable by keyboard.
  if (overflows(box)) box.tabIndex = 0;
  else box.removeAttribute('tabindex');
  return fits;
}

interface FittedProps extends ComponentProps<'div'> {
  readonly onFit?: (fits: boolean) => void;
}

/** A box whose text shrinks from `--full-size` until it fits. If it cannot, the box gets `data-overflows`. */
export function Fitted({ onFit, className = '', children, ...props }: FittedProps): ReactNode {
  const ref = useRef<HTMLDivElement>(null);
  const refit = useEffectEvent(() => {
    const fits = fit(ref.current!);
    onFit?.(fits);
  });
  useLayoutEffect(() => {
    const box = ref.current!;
    let frame = 0;
    // Fitting resizes the box, which a ResizeObserver's own callback must not do.
    const soon = (): void => {
      cancelAnimationFrame(frame);
      frame = requestAnimationFrame(refit);
    };
    const [resizes, changes] = [new ResizeObserver(soon), new MutationObserver(() => refit())];
    refit();
    resizes.observe(box);
    changes.observe(box, { childList: true, characterData: true, subtree: true });
    addEventListener('resize', soon);
    document.fonts.addEventListener('loadingdone', soon);
    return () => {
      resizes.disconnect();
      changes.disconnect();
      cancelAnimationFrame(frame);
      removeEventListener('resize', soon);
      document.fonts.removeEventListener('loadingdone', soon);
    };
  }, []);
  return (
    <div ref={ref} className={`${styles.fitted} ${className}`} {...props}>
      {children}
    </div>
  );
}
