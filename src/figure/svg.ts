import { drawElement } from './draw.ts';
import { loadFonts } from './fonts.ts';
import { escapeXml, tag } from './markup.ts';
import { Page } from './page.ts';
import { realisePseudoElements } from './pseudo.ts';

const MARGIN = 12;

export interface Drawing {
  readonly svg: string;
  readonly width: number;
  readonly height: number;
}

/** Styles the page as app/paper.css says while `read` runs. No frame is painted meanwhile, so nothing flashes. */
function onPaper(element: Element, read: () => string): string {
  const root = document.documentElement;
  root.toggleAttribute('data-exporting', true);
  for (const animation of element.getAnimations({ subtree: true }))
    if (animation.effect?.getComputedTiming().endTime !== Infinity) animation.finish();
  const restore = realisePseudoElements(element);
  try {
    return read();
  } finally {
    restore();
    root.toggleAttribute('data-exporting', false);
    // Colours would otherwise be seen to glide back from the light theme.
    for (const animation of document.getAnimations())
      if (animation instanceof CSSTransition) animation.finish();
  }
}

/** A piece of the live page as an SVG file that needs nothing else: no style sheet, script or font. */
export async function drawFigure(element: Element, title: string): Promise<Drawing> {
  const [fonts] = await Promise.all([loadFonts(), document.fonts.ready]);
  const page = new Page();
  const content = onPaper(element, () => drawElement(element, page, fonts));
  if (!page.ink) throw new Error(`Nothing of "${title}" is on the page.`);

  const [x, y] = [page.ink.left, page.ink.top].map((edge) => Math.floor(edge) - MARGIN);
  const [width, height] = [page.ink.right - x, page.ink.bottom - y].map((size) => Math.ceil(size) + MARGIN);
  const parts = [
    tag('title', {}, escapeXml(title)),
    tag('defs', {}, page.definitions),
    tag('rect', { width, height, fill: '#ffffff' }),
    tag('g', { transform: `translate(${-x} ${-y})` }, content),
  ];
  const namespaces = { xmlns: 'http://www.w3.org/2000/svg', 'xmlns:xlink': 'http://www.w3.org/1999/xlink' };
  const root = tag(
    'svg',
    { ...namespaces, width, height, viewBox: `0 0 ${width} ${height}` },
    parts.join('\n'),
  );
  return { svg: `<?xml version="1.0" encoding="UTF-8"?>\n${root}\n`, width, height };
}
