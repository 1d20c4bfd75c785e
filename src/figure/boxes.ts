import { isClear, paint } from './colour.ts';
import { gradientPaint } from './gradient.ts';
import { rounded, tag, type Attributes } from './markup.ts';
import { rectOf, type Page } from './page.ts';

interface BorderSide {
  readonly width: number;
  readonly kind: string;
  readonly colour: string;
}

function edgeOf(style: CSSStyleDeclaration, property: string): BorderSide {
  const [width, kind, colour] = ['width', 'style', 'color'].map((part) =>
    style.getPropertyValue(`${property}-${part}`),
  );
  return { width: kind === 'none' ? 0 : parseFloat(width), kind, colour };
}

const shows = ({ width, colour }: BorderSide): boolean => width > 0 && !isClear(colour);

function strokeOf({ width, kind, colour }: BorderSide): Attributes {
  const dashes = { dashed: `${3 * width + 1} ${2 * width + 1}`, dotted: `${width} ${width}` }[kind];
  return { fill: 'none', ...paint('stroke', colour), 'stroke-width': width, 'stroke-dasharray': dashes };
}

function roundedRect(
  box: DOMRect,
  style: CSSStyleDeclaration,
  inset: number,
  appearance: Attributes,
): string {
  const [css, least] = [style.borderTopLeftRadius, Math.min(box.width, box.height)];
  const radius = Math.min(parseFloat(css) * (css.endsWith('%') ? least / 100 : 1), least / 2);
  const rx = radius > Math.max(0, inset) ? radius - inset : undefined;
  return tag('rect', { ...rectOf(box, inset), rx, ...appearance });
}

/** Draws each side of a border. Solid sides meet on the diagonal, so that CSS triangles come out right. */
function sidesOf({ left, top, right, bottom }: DOMRect, edges: readonly BorderSide[]): string {
  const corners = (share: number): number[][] => {
    const [t, r, b, l] = edges.map(({ width }) => width * share);
    return [
      [left + l, top + t],
      [right - r, top + t],
      [right - r, bottom - b],
      [left + l, bottom - b],
    ];
  };
  const [outer, middle, inner] = [0, 0.5, 1].map(corners);
  const through = (...points: number[][]): string =>
    `M${points.map((point) => point.map((value) => rounded(value)).join(' ')).join('L')}`;
  const sides = edges.map((edge, i) => {
    const next = (i + 1) % 4;
    if (!shows(edge)) return '';
    if (edge.kind !== 'solid') return tag('path', { d: through(middle[i], middle[next]), ...strokeOf(edge) });
    const d = `${through(outer[i], outer[next], inner[next], inner[i])}z`;
    return tag('path', { d, ...paint('fill', edge.colour) });
  });
  return sides.join('');
}

/**
 * An HTML element's own background, borders and outline, split into what lies under its content and what lies
 * over it.
 */
export function drawBox(box: DOMRect, style: CSSStyleDeclaration, page: Page): [under: string, over: string] {
  const frame = (edge: BorderSide, inset: number): string =>
    shows(edge) ? roundedRect(box, style, inset + edge.width / 2, strokeOf(edge)) : '';
  const gradient = gradientPaint(style.backgroundImage, box, page);
  const fills = [
    ...(isClear(style.backgroundColor) ? [] : [paint('fill', style.backgroundColor)]),
    ...(gradient ? [{ fill: gradient }] : []),
  ];
  const edges = ['top', 'right', 'bottom', 'left'].map((side) => edgeOf(style, `border-${side}`));
  const isEven = new Set(edges.map((edge) => JSON.stringify(edge))).size === 1;
  // Only a shadow that imitates a border is drawn. Blurred ones are left out of figures.
  const [, colour, spread] = /^(\w+\([^()]*\)) 0px 0px 0px ([\d.]+)px inset$/.exec(style.boxShadow) ?? [];
  const outline = edgeOf(style, 'outline');

  const under = fills.map((fill) => roundedRect(box, style, 0, fill)).join('');
  const over = [
    spread ? frame({ width: Number(spread), kind: 'solid', colour }, edges[0].width) : '',
    isEven ? frame(edges[0], 0) : sidesOf(box, edges),
    frame(outline, -parseFloat(style.outlineOffset) - outline.width),
  ].join('');
  return (under || over) && page.claim(box) ? [under, over] : ['', ''];
}
