import { drawBox } from './boxes.ts';
import { paint } from './colour.ts';
import type { Fonts } from './fonts.ts';
import { htmlLetters } from './letters.ts';
import { group } from './markup.ts';
import type { Page } from './page.ts';
import { drawLabel, drawShape, opacityOf } from './shapes.ts';
import { drawText } from './text.ts';

/** Whether a node is drawn as part of its parent's text, as notation and glossary terms in a sentence are. */
const isWords = (node: Node): boolean =>
  node instanceof Text || (node instanceof Element && node.matches('var:not([class]), [role=term]'));

/** An element's children, with each run of words gathered into one list. */
function partsOf({ childNodes }: Element): (Node | Node[])[] {
  const parts: (Node | Node[])[] = [];
  for (const child of childNodes) {
    const last = parts.at(-1);
    if (isWords(child) && Array.isArray(last)) last.push(child);
    else parts.push(isWords(child) ? [child] : child);
  }
  return parts;
}

function drawWords(nodes: readonly Node[], style: CSSStyleDeclaration, page: Page, fonts: Fonts): string {
  if (!nodes.some((node) => node.textContent?.trim())) return '';
  const letters = nodes.flatMap(htmlLetters).filter((letter) => page.claim(letter));
  return drawText(letters, { style, fill: paint('fill', style.color) }, page, fonts);
}

/** Whether to clip an element. One that scrolls is drawn whole, and an SVG is clipped only if its content overflows. */
function clips(element: Element, { overflowX }: CSSStyleDeclaration, box: DOMRect): boolean {
  if (overflowX !== 'hidden' && overflowX !== 'clip') return false;
  if (!(element instanceof SVGSVGElement)) return true;
  return [...element.children].some((child) => {
    const { left, top, right, bottom } = child.getBoundingClientRect();
    return Math.max(box.left - left, box.top - top, right - box.right, bottom - box.bottom) > 1;
  });
}

function drawContent(element: Element, style: CSSStyleDeclaration, page: Page, fonts: Fonts): string {
  const isVisible = style.visibility === 'visible';
  if (element instanceof SVGGeometryElement) return isVisible ? drawShape(element, style, page) : '';
  if (element instanceof SVGTextElement) return isVisible ? drawLabel(element, page, fonts) : '';

  const children = (): string =>
    partsOf(element)
      .map((child) => {
        if (Array.isArray(child)) return isVisible ? drawWords(child, style, page, fonts) : '';
        return child instanceof Element ? drawElement(child, page, fonts) : '';
      })
      .join('');
  if (element instanceof SVGElement && element.ownerSVGElement) return children();

  const box = element.getBoundingClientRect();
  // An inline element has a box on each line that it reaches.
  const layers = isVisible ? [...element.getClientRects()].map((part) => drawBox(part, style, page)) : [];
  const content = clips(element, style, box) ? page.clipped(box, children) : children();
  return [...layers.map(([under]) => under), content, ...layers.map(([, over]) => over)].join('');
}

/** An element of the live page and all within it, as flat SVG in the window's pixels, painted in document order. */
export function drawElement(element: Element, page: Page, fonts: Fonts): string {
  const style = getComputedStyle(element);
  // Text that is there only for screen readers is clipped to nothing.
  const isUndrawn =
    element.matches('[data-screen-only], defs, pattern, title, desc') || style.clipPath === 'inset(50%)';
  const isHidden = style.display === 'none' || style.contentVisibility === 'hidden' || style.opacity === '0';
  if (isUndrawn || isHidden) return '';
  return group({ opacity: opacityOf(style) }, drawContent(element, style, page, fonts));
}
