import { latexDocument } from '../formats/latex.ts';
import { latexText } from '../formats/latexText.ts';
import { rounded } from './markup.ts';
import type { Drawing } from './svg.ts';
import {
  fillOptions,
  length,
  numberOf,
  opacityOption,
  Palette,
  referenced,
  strokeOptions,
  type Context,
} from './tikzPaint.ts';
import { outlineOf, placed, point, POINTS_PER_PIXEL } from './tikzPaths.ts';

/** TeX's memory and its greatest length limit what it can draw. */
const MOST = { commands: 5000, pixels: 12_000 };
/** TeX's sans serif is smaller than the page's at the same size. */
const TYPE_ENLARGED = 1.06;
/** TeX's font has other widths. A text up to this long is centred in its place, and a longer one is set flush left and squeezed to fit. */
const LONGEST_CENTRED = 14;

export class TooLargeForTikz extends Error {}

function shapeCommand(shape: Element, context: Context): string[] {
  const options = [...fillOptions(shape, context), ...strokeOptions(shape, context)].filter(Boolean);
  const outline = outlineOf(shape, context.matrix);
  if (options.length === 0 || !outline) return [];
  const [width, height, rx] = ['width', 'height', 'rx'].map((name) => numberOf(shape, name));
  const radius = Math.min(rx, width / 2, height / 2);
  const style = context.palette.style('shape', [
    ...options,
    radius > 0 && `rounded corners=${length(radius, context.matrix)}`,
  ]);
  return [`\\path[${style}] ${outline};`];
}

function textCommand(text: Element, context: Context): string[] {
  const { matrix, palette } = context;
  const [words, fill] = [text.textContent, text.getAttribute('fill') ?? ''];
  if (!words.trim() || !fill.startsWith('#')) return [];
  const isCentred = words.length <= LONGEST_CENTRED;
  const x = numberOf(text, 'x') - (isCentred ? 0 : numberOf(text, 'textLength') / 2);
  const turn = Math.round((Math.atan2(matrix.b, matrix.a) * 180) / Math.PI);
  const size = parseFloat(length(numberOf(text, 'font-size') * TYPE_ENLARGED, matrix));
  const style = palette.style('text', [
    `text=${palette.colour(fill)}`,
    `scale=${rounded(size / 10)}`,
    text.hasAttribute('font-weight') && String.raw`font=\bfseries`,
    !isCentred && 'anchor=base west',
    turn !== 0 && `rotate=${-turn}`,
    opacityOption(text, 'fill', context),
  ]);
  const place = matrix.transformPoint({ x, y: numberOf(text, 'y') });
  const set = latexText(words).replace(/^ | $/g, '~');
  const room = `${rounded((10 * numberOf(text, 'textLength')) / numberOf(text, 'font-size') / TYPE_ENLARGED)}pt`;
  const fitted = String.raw`\resizebox{\ifdim\width>${room} ${room}\else\width\fi}{\height}{${set}}`;
  return [`\\node[${style}] at ${point(place.x, place.y)} {${isCentred ? set : fitted}};`];
}

function commandsOf(element: Element, outer: Context): string[] {
  const matrix = placed(element, outer.matrix);
  const context = { ...outer, matrix, opacity: outer.opacity * numberOf(element, 'opacity', 1) };
  if (element.localName === 'text') return textCommand(element, context);
  if (element.localName !== 'g') return shapeCommand(element, context);
  const inside = [...element.children].flatMap((child) => commandsOf(child, context));
  const clip = referenced(element, 'clip-path');
  if (!clip || inside.length === 0) return inside;
  const edges = [...clip.children].map((shape) => outlineOf(shape, matrix));
  return ['\\begin{scope}', `\\clip ${edges.join(' ')};`, ...inside, '\\end{scope}'];
}

/** A drawing whose words are still text, as a LaTeX document with one TikZ picture that fills a page or a frame. */
export function toTikz({ svg, width, height }: Drawing): string {
  const content = new DOMParser().parseFromString(svg, 'image/svg+xml').documentElement.lastElementChild!;
  const palette = new Palette();
  const commands = commandsOf(content, { matrix: new DOMMatrix(), opacity: 1, palette });
  if (commands.length > MOST.commands || Math.max(width, height) > MOST.pixels) throw new TooLargeForTikz();
  const widthAtFullHeight = rounded(Math.min(10, (0.8 * width) / height), 3);
  const body = [
    ...palette.definitions,
    String.raw`\ifdefined\figurewidth\else\pgfmathsetlengthmacro\figurewidth{min(\linewidth, ${widthAtFullHeight}*\textheight)}\fi`,
    String.raw`\sffamily\fontsize{10}{12}\selectfont`,
    String.raw`\centering\resizebox{\figurewidth}{!}{\begin{tikzpicture}[x=${POINTS_PER_PIXEL}pt, y=-${POINTS_PER_PIXEL}pt, every node/.style={anchor=base, inner sep=0pt}]`,
    String.raw`\useasboundingbox (0,0) rectangle ${point(width, height)};`,
    ...commands,
    String.raw`\end{tikzpicture}}\par`,
  ];
  return latexDocument('amssymb,graphicx,tikz', body, String.raw`\usetikzlibrary{patterns}`);
}
