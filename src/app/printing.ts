import { clamp } from '../ui/timeline/window.ts';
import { unitSize } from '../ui/useWidth.ts';

/** The width within the margins, in millimetres, that both A4 and Letter have. */
const SHEET = { portrait: 185, landscape: 255 };
/** Window widths, in rem. One under NARROW is not enlarged to fill the sheet, and one over WIDE prints in landscape. */
const NARROW = 44;
const WIDE = 56;
/** Matches if the view is to be scaled to the sheet. One that lays itself out for paper says so with `data-reflows`. */
const SCALED = 'main:not(:has([data-reflows])) :is([data-picture], table[aria-label])';
/** A table that scrolls sideways shrinks no further than this. After that, its cells wrap. */
const LEAST_FIT = 0.5;

function rulesWithin({ cssRules }: CSSStyleSheet | CSSGroupingRule): CSSRule[] {
  return [...cssRules].flatMap((rule) =>
    rule instanceof CSSGroupingRule ? [rule, ...rulesWithin(rule)] : [rule],
  );
}

/** Freezes each media query on the window's size at its present answer. Returns a function that undoes this. */
function holdBreakpoints(): () => void {
  const held = [...document.styleSheets]
    .filter(({ href }) => !href || href.startsWith(location.origin))
    .flatMap(rulesWithin)
    .filter((rule) => rule instanceof CSSMediaRule)
    .map(({ media }) => ({ media, query: media.mediaText }))
    .filter(({ query }) => /width|height/.test(query) && !query.includes('print'));
  for (const { media, query } of held) media.mediaText = matchMedia(query).matches ? 'all' : 'not all';
  return () => held.forEach(({ media, query }) => (media.mediaText = query));
}

/**
 * Sets the printed font size so that the sheet is as many rem wide as the window. Returns a function that
 * undoes this.
 */
function scaleToSheet(): () => void {
  const { clientWidth } = document.documentElement;
  const rem = 16 * unitSize();
  const rems = Math.max(NARROW, clientWidth / rem);
  for (const table of document.querySelectorAll('table')) {
    const room = table.parentElement!.clientWidth + rems * rem - clientWidth;
    table.style.setProperty('--table-fit', String(clamp(room / table.offsetWidth, LEAST_FIT, 1)));
  }
  for (const box of document.querySelectorAll<HTMLElement>('[data-clips]'))
    box.style.containIntrinsicHeight = `${box.getBoundingClientRect().height / rem}rem`;
  const turn = rems > WIDE ? 'landscape' : 'portrait';
  const style = document.createElement('style');
  // Without the containment, Chrome shrinks the sheet to fit what a box clips, such as the ends of a timeline.
  style.textContent = `@page { size: ${turn} }
    @media print {
      :root { font-size: ${SHEET[turn] / rems}mm }
      #root { width: ${rems}rem; margin-inline: auto }
      [data-clips] { contain: strict }
    }`;
  document.head.append(style);
  return () => style.remove();
}

/**
 * Pictures are laid out by script for the room that they have, and no script runs once the browser has laid out a
 * sheet. So a view with pictures is printed in its layout on screen, scaled to the sheet.
 */
export function prepareForPrinting(): void {
  let releases: (() => void)[] = [];
  addEventListener('beforeprint', () => {
    if (releases.length === 0 && document.querySelector(SCALED))
      releases = [scaleToSheet(), holdBreakpoints()];
  });
  addEventListener('afterprint', () => {
    for (const release of releases) release();
    releases = [];
  });
}
