import { unitSize } from '../ui/useWidth.ts';
import './paper.css';

/** A window of more rem than this is printed on a sheet turned sideways. */
const WIDE = 56;

/** Makes each query about the window's size keep its present answer, and returns the way back. */
function holdBreakpoints(): () => void {
  const held = [...document.styleSheets]
    .filter(({ href }) => !href || href.startsWith(location.origin))
    .flatMap((sheet) => [...sheet.cssRules])
    .filter((rule) => rule instanceof CSSMediaRule)
    .map(({ media }) => ({ media, query: media.mediaText }))
    .filter(({ query }) => /width|height/.test(query) && !query.includes('print'));
  for (const { media, query } of held) media.mediaText = matchMedia(query).matches ? 'all' : 'not all';
  return () => held.forEach(({ media, query }) => (media.mediaText = query));
}

/**
 * Pictures are laid out by script for the room that they have, and no script runs once the browser has laid out a
 * sheet. So a view with pictures is printed in its layout on screen, scaled to the sheet.
 */
export function prepareForPrinting(): void {
  const root = document.documentElement;
  let release: (() => void) | undefined;
  addEventListener('beforeprint', () => {
    if (release || !document.querySelector('[data-figure], table')) return;
    const rems = root.clientWidth / (16 * unitSize());
    root.style.setProperty('--window-rems', String(rems));
    root.toggleAttribute('data-wide', rems > WIDE);
    release = holdBreakpoints();
  });
  addEventListener('afterprint', () => {
    release?.();
    release = undefined;
    root.style.removeProperty('--window-rems');
    root.removeAttribute('data-wide');
  });
}
