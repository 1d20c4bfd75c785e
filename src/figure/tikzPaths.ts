import svgpath from 'svgpath';
import { rounded } from './markup.ts';

export const POINTS_PER_PIXEL = 0.5;
/** A shape may run far past its clip, and TeX stops at a length of 16,384 points. */
const FARTHEST = 15_000;
/** A circle, as the path of a tile's dot or a tree's node draws one: two half turns from its left edge. */
const CIRCLE = /M(-?[\d.]+) ?(-?[\d.]+)a([\d.]+) \3 0 1 [01] [\d.]+ 0a\3 \3 0 1 [01] ?-[\d.]+ 0z?/g;

export function point(x: number, y: number): string {
  return `(${[x, y].map((value) => rounded(Math.max(-FARTHEST, Math.min(FARTHEST, value)), 1)).join(',')})`;
}

function at(matrix: DOMMatrix, x: number, y: number): string {
  const place = matrix.transformPoint({ x, y });
  return point(place.x, place.y);
}

function circle(matrix: DOMMatrix, x: number, y: number, radius: number): string {
  return `${at(matrix, x, y)} circle (${rounded(radius * Math.hypot(matrix.a, matrix.b) * POINTS_PER_PIXEL)}pt)`;
}

function pathOf(data: string, matrix: DOMMatrix): string {
  const parts: string[] = [];
  const rest = data.replace(CIRCLE, (_, x: string, y: string, radius: string) => {
    parts.push(circle(matrix, Number(x) + Number(radius), Number(y), Number(radius)));
    return '';
  });
  const to = (x: number, y: number): string => at(matrix, x, y);
  svgpath(rest)
    .abs()
    .unarc()
    .unshort()
    .iterate(([command, ...n], _, x, y) => {
      if (command === 'M') parts.push(to(n[0]!, n[1]!));
      else if (command === 'L') parts.push(`-- ${to(n[0]!, n[1]!)}`);
      else if (command === 'H') parts.push(`-- ${to(n[0]!, y)}`);
      else if (command === 'V') parts.push(`-- ${to(x, n[0]!)}`);
      else if (command === 'C')
        parts.push(`.. controls ${to(n[0]!, n[1]!)} and ${to(n[2]!, n[3]!)} .. ${to(n[4]!, n[5]!)}`);
      else if (command === 'Q') {
        // TikZ has only cubic curves. This one has the same shape as the quadratic.
        const towards = (fromX: number, fromY: number): string =>
          to((fromX + 2 * n[0]!) / 3, (fromY + 2 * n[1]!) / 3);
        parts.push(`.. controls ${towards(x, y)} and ${towards(n[2]!, n[3]!)} .. ${to(n[2]!, n[3]!)}`);
      } else parts.push('-- cycle');
    });
  // TeX reads a line at a time, into a buffer of limited size.
  return parts.map((part, i) => (i % 6 === 5 ? `\n  ${part}` : part)).join(' ');
}

/** An element's own transform, applied within an outer one. */
export function placed(element: Element, outer: DOMMatrix): DOMMatrix {
  // The images of the origin and of the two unit vectors give the matrix, however the transform is written.
  const points: number[][] = [];
  svgpath('M0 0L1 0L0 1')
    .transform(element.getAttribute('transform') ?? '')
    .iterate(([, ...xy]) => void points.push(xy));
  const [[e, f], [a, b], [c, d]] = points;
  return outer.multiply(new DOMMatrix([a - e, b - f, c - e, d - f, e, f]));
}

/** The path data of any SVG shape but a rectangle or a circle. */
export function pathData(shape: Element): string {
  const [x1, y1, x2, y2, cx, cy, rx, ry] = ['x1', 'y1', 'x2', 'y2', 'cx', 'cy', 'rx', 'ry'].map((name) =>
    Number(shape.getAttribute(name)),
  );
  const points = shape.getAttribute('points');
  const byName: Record<string, string | null> = {
    line: `M${x1} ${y1}L${x2} ${y2}`,
    polyline: points && `M${points}`,
    polygon: points && `M${points}z`,
    ellipse: `M${cx - rx} ${cy}A${rx} ${ry} 0 1 0 ${cx + rx} ${cy}A${rx} ${ry} 0 1 0 ${cx - rx} ${cy}z`,
  };
  return byName[shape.localName] ?? shape.getAttribute('d') ?? '';
}

/** An SVG shape as a TikZ path, in the figure's pixels. */
export function outlineOf(shape: Element, matrix: DOMMatrix): string {
  const numbers = (...names: string[]): number[] => names.map((name) => Number(shape.getAttribute(name)));
  switch (shape.localName) {
    case 'rect': {
      const [x, y, width, height] = numbers('x', 'y', 'width', 'height');
      return width > 0 && height > 0
        ? `${at(matrix, x, y)} rectangle ${at(matrix, x + width, y + height)}`
        : '';
    }
    case 'circle': {
      const [x, y, radius] = numbers('cx', 'cy', 'r');
      return circle(matrix, x, y, radius);
    }
    default:
      return pathOf(pathData(shape), matrix);
  }
}
