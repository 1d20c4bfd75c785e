import { drawElement } from './draw.ts';
import { loadFonts } from './fonts.ts';
import { escapeXml, tag } from './markup.ts';
import { Page, type Box } from './page.ts';
import { withExportStyles } from './paper.ts';

const MARGIN = 12;
const NARROWEST_KEY = 440;

export interface Drawing {
  readonly svg: string;
  readonly width: number;
  readonly height: number;
}

export interface FigureOptions {
  /** What is drawn under the figure, at its width. It must have a fixed position. */
  readonly key: HTMLElement;
  /** Leaves the words as text, for another program to set. Otherwise they are outlines. */
  readonly keepsText?: boolean;
}

function placeUnder(ink: Box, { style }: HTMLElement): void {
  const width = Math.max(NARROWEST_KEY, ink.right - ink.left);
  Object.assign(style, {
    left: `${Math.round(ink.left)}px`,
    top: `${Math.round(ink.bottom) + MARGIN}px`,
    width: `${Math.round(width)}px`,
  });
}

/** A piece of the live page as an SVG file that needs nothing else: no style sheet, script or font. */
export async function drawFigure(
  element: Element,
  title: string,
  { key, keepsText }: FigureOptions,
): Promise<Drawing> {
  const [loaded] = await Promise.all([loadFonts(), document.fonts.ready]);
  const fonts = keepsText ? { ...loaded, faceFor: () => undefined } : loaded;
  const page = new Page();
  const content = withExportStyles(element, () => {
    const figure = drawElement(element, page, fonts);
    if (!page.ink) return '';
    placeUnder(page.ink, key);
    return figure + drawElement(key, page, fonts);
  });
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
