import svgpath from 'svgpath';
import type { Colour } from './colour.ts';
import { rounded } from './markup.ts';
import { pathData, POINTS_PER_PIXEL } from './tikzPaths.ts';

/** Gives each colour and each set of options a name, so that one edit changes every mark that has it. */
export class Palette {
  private readonly colours = new Map<string, string>();
  private readonly styles = new Map<string, string>();

  colour(hex: string): string {
    if (!this.colours.has(hex)) this.colours.set(hex, `colour${this.colours.size + 1}`);
    return this.colours.get(hex)!;
  }

  style(kind: 'shape' | 'text', options: readonly (string | false | null)[]): string {
    const list = options.filter(Boolean).join(', ');
    if (!this.styles.has(list)) this.styles.set(list, `${kind}${this.styles.size + 1}`);
    return this.styles.get(list)!;
  }

  get definitions(): string[] {
    return [
      ...[...this.colours].map(
        ([hex, name]) => `\\definecolor{${name}}{HTML}{${hex.slice(1).toUpperCase()}}`,
      ),
      ...[...this.styles].map(([list, name]) => `\\tikzset{${name}/.style={${list}}}`),
    ];
  }
}

/** What an element inherits from the groups around it. */
export interface Context {
  readonly matrix: DOMMatrix;
  readonly opacity: number;
  readonly palette: Palette;
}

export const numberOf = (element: Element, name: string, otherwise = 0): number =>
  Number(element.getAttribute(name) ?? otherwise);

export const length = (pixels: number, { a, b }: DOMMatrix): string =>
  `${rounded(pixels * Math.hypot(a, b) * POINTS_PER_PIXEL)}pt`;

export function referenced(element: Element, attribute: string): Element | null {
  const id = /^url\(#(.*)\)$/.exec(element.getAttribute(attribute) ?? '')?.[1];
  return id ? element.ownerDocument.getElementById(id) : null;
}

export function opacityOption(
  element: Element,
  part: 'fill' | 'stroke',
  { opacity }: Context,
): string | false {
  const alpha = rounded(opacity * numberOf(element, `${part}-opacity`, 1));
  return alpha < 1 && `${part === 'fill' ? part : 'draw'} opacity=${alpha}`;
}

/** A pattern as TikZ can draw it: one of its named patterns in one colour, on a ground of another or of none. */
interface Hatching {
  readonly ground?: Colour;
  readonly mark?: Colour;
  readonly name: string;
}

function colourIn(
  element: Element | undefined,
  attribute: 'fill' | 'stroke' | 'stop-color',
): Colour | undefined {
  const hex = element?.getAttribute(attribute);
  if (!element || !hex?.startsWith('#')) return undefined;
  const own = numberOf(element, `${attribute.replace('-color', '')}-opacity`, 1);
  return { hex, alpha: own * numberOf(element, 'opacity', 1) };
}

/** TikZ's name for lines in a direction, where y runs down. */
function linesAlong(dx: number, dy: number): string {
  const eighths = Math.round(Math.atan2(dy, dx) / (Math.PI / 4)) + 4;
  return `${['horizontal', 'north west', 'vertical', 'north east'][eighths % 4]} lines`;
}

function hatchingOfPattern(pattern: Element): Hatching {
  const shapes = [...pattern.children];
  const ground = colourIn(
    shapes.find(({ localName }) => localName === 'rect'),
    'fill',
  );
  const line = shapes.find((shape) => colourIn(shape, 'stroke'));
  if (!line)
    return {
      ground,
      mark: colourIn(
        shapes.find(({ localName }) => localName === 'circle'),
        'fill',
      ),
      name: 'dots',
    };
  let direction: number[] = [];
  svgpath(pathData(line))
    .transform(pattern.getAttribute('patternTransform') ?? '')
    .rel()
    .iterate(([command, ...xy], i) => {
      if (i === 1) direction = command === 'v' ? [0, ...xy] : [...xy, 0];
    });
  return { ground, mark: colourIn(line, 'stroke'), name: linesAlong(direction[0], direction[1]) };
}

/** Stripes run across their gradient, from the ground's colour to the mark's. */
function hatchingOfStripes(gradient: Element): Hatching {
  const [x1, y1, x2, y2] = ['x1', 'y1', 'x2', 'y2'].map((name) => numberOf(gradient, name));
  const [ground, mark] = [0, -1].map((i) => colourIn([...gradient.children].at(i), 'stop-color'));
  return { ground, mark, name: linesAlong(y1 - y2, x2 - x1) };
}

export function fillOptions(shape: Element, context: Context): (string | false)[] {
  const { palette } = context;
  const fill = shape.getAttribute('fill') ?? '';
  if (fill.startsWith('#')) return [`fill=${palette.colour(fill)}`, opacityOption(shape, 'fill', context)];
  // A gradient that does not repeat is a fade at the edge of a window, and is left out.
  const paint = referenced(shape, 'fill');
  if (!paint?.matches('pattern, [spreadMethod]')) return [];
  const { ground, mark, name } =
    paint.localName === 'pattern' ? hatchingOfPattern(paint) : hatchingOfStripes(paint);
  const opacity = (alpha: number): string => `fill opacity=${rounded(context.opacity * alpha)}`;
  return [
    ground !== undefined && `preaction={fill=${palette.colour(ground.hex)}, ${opacity(ground.alpha)}}`,
    mark !== undefined &&
      `pattern=${name}, pattern color=${palette.colour(mark.hex)}, ${opacity(mark.alpha)}`,
  ];
}

export function strokeOptions(shape: Element, context: Context): (string | false | null)[] {
  const [stroke, cap, join, dashes] = ['', '-linecap', '-linejoin', '-dasharray'].map((part) =>
    shape.getAttribute(`stroke${part}`),
  );
  if (!stroke?.startsWith('#')) return [];
  const [on, off = on] = dashes?.split(/[ ,]+/).map((dash) => length(parseFloat(dash), context.matrix)) ?? [];
  return [
    `draw=${context.palette.colour(stroke)}`,
    `line width=${length(numberOf(shape, 'stroke-width', 1), context.matrix)}`,
    opacityOption(shape, 'stroke', context),
    dashes && `dash pattern=on ${on} off ${off}`,
    cap === 'round' && 'line cap=round',
    join === 'round' && 'line join=round',
  ];
}
