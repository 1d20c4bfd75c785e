import svgpath from 'svgpath';
import { paint } from './colour.ts';
import type { Fonts } from './fonts.ts';
import { svgLetters } from './letters.ts';
import { group, matrixText, tag, type Attributes } from './markup.ts';
import type { Page } from './page.ts';
import { drawText } from './text.ts';

/** The attributes that give a shape's geometry. Its appearance is read from its computed style. */
const GEOMETRY = /^([xy][12]?|[cr][xy]|r|width|height|d|points|viewBox|transform|pattern[A-Z]\w+)$/;

function geometryOf(element: Element): Attributes {
  const kept = [...element.attributes].filter(({ name }) => GEOMETRY.test(name));
  return Object.fromEntries(
    kept.map(({ name, value }) => {
      // A percentage is resolved here, since in the export it would refer to the whole figure and not to this SVG.
      const isShare = element instanceof SVGGeometryElement && value.endsWith('%');
      return [name, isShare ? (Reflect.get(element, name) as SVGAnimatedLength).baseVal.value : value];
    }),
  );
}

function copyOf(element: Element, page: Page): string {
  const style = getComputedStyle(element);
  const appearance = { ...fillOf(style, page), ...strokeOf(style, page), opacity: opacityOf(style) };
  return tag(element.localName, { ...geometryOf(element), ...appearance }, childCopies(element, page));
}

const childCopies = (element: Element, page: Page): string =>
  [...element.children].map((child) => copyOf(child, page)).join('');

/** Copies the pattern that a computed `url()` names, from wherever in the page it is. */
function referenced(css: string, page: Page): string | undefined {
  const id = /^url\(.*#([^")]+)/.exec(css)?.[1];
  const source = id && document.getElementById(decodeURIComponent(id));
  if (!source) return undefined;
  return `url(${page.define(source.localName, geometryOf(source), childCopies(source, page))})`;
}

export const opacityOf = ({ opacity }: CSSStyleDeclaration): string | undefined =>
  opacity === '1' ? undefined : opacity;

function fillOf(style: CSSStyleDeclaration, page: Page): Attributes {
  const fill = referenced(style.fill, page);
  return fill ? { fill } : paint('fill', style.fill, Number(style.fillOpacity));
}

function strokeOf(style: CSSStyleDeclaration, page: Page): Attributes {
  const stroke = referenced(style.stroke, page);
  const colour = stroke ? { stroke } : paint('stroke', style.stroke, Number(style.strokeOpacity));
  if (colour.stroke === 'none') return {};
  return {
    ...colour,
    'stroke-width': parseFloat(style.strokeWidth),
    'stroke-dasharray':
      style.strokeDasharray === 'none' ? undefined : style.strokeDasharray.replaceAll('px', ''),
    'stroke-linecap': style.strokeLinecap === 'butt' ? undefined : style.strokeLinecap,
    'stroke-linejoin': style.strokeLinejoin === 'miter' ? undefined : style.strokeLinejoin,
  };
}

/** The transform from an element's own units to the window's pixels, however deeply it is nested. */
function placeOf(element: SVGGraphicsElement): DOMMatrix {
  return DOMMatrix.fromMatrix(element.getScreenCTM() ?? undefined);
}

export function drawShape(shape: SVGGeometryElement, style: CSSStyleDeclaration, page: Page): string {
  const appearance = { ...fillOf(style, page), ...strokeOf(style, page) };
  const [geometry, place] = [geometryOf(shape), placeOf(shape)];
  const isBlank =
    (appearance.fill === 'none' && !appearance.stroke) || (shape.localName === 'path' && !geometry.d);
  if (isBlank || !page.claim(shape.getBoundingClientRect())) return '';
  if (style.vectorEffect === 'non-scaling-stroke' && typeof geometry.d === 'string') {
    // Few programs support `non-scaling-stroke`, so the path's points are transformed and its stroke is not.
    const { a, b, c, d, e, f } = place;
    return tag('path', {
      d: svgpath(geometry.d).matrix([a, b, c, d, e, f]).round(2).toString(),
      ...appearance,
    });
  }
  return tag(shape.localName, { ...geometry, transform: matrixText(place), ...appearance });
}

export function drawLabel(label: SVGTextElement, page: Page, fonts: Fonts): string {
  if (!label.textContent || !page.claim(label.getBoundingClientRect())) return '';
  const parts = svgLetters(label).map(({ owner, letters }) => {
    const style = getComputedStyle(owner);
    const stroke = strokeOf(style, page);
    const halo = stroke.stroke ? { ...stroke, 'stroke-width': parseFloat(style.strokeWidth) } : undefined;
    return drawText(letters, { style, fill: fillOf(style, page), halo }, page, fonts);
  });
  return group({ transform: matrixText(placeOf(label)) }, parts.join(''));
}
