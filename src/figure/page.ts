import { tag, type Attributes } from './markup.ts';

export interface Box {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

const EVERYWHERE: Box = { left: -Infinity, top: -Infinity, right: Infinity, bottom: Infinity };

function overlap(a: Box, b: Box): Box {
  return {
    left: Math.max(a.left, b.left),
    top: Math.max(a.top, b.top),
    right: Math.min(a.right, b.right),
    bottom: Math.min(a.bottom, b.bottom),
  };
}

export function rectOf({ left, top, right, bottom }: Box, inset = 0): Attributes {
  const [width, height] = [right - left, bottom - top].map((length) => Math.max(0, length - 2 * inset));
  return { x: left + inset, y: top + inset, width, height };
}

function hash(text: string): string {
  let value = 0;
  for (let i = 0; i < text.length; i++) value = (Math.imul(value, 16777619) ^ text.charCodeAt(i)) >>> 0;
  return value.toString(36);
}

/** What the parts of one figure share while it is drawn. Lengths are the browser window's pixels. */
export class Page {
  /** The box around all that has been drawn, which the figure is cropped to. */
  ink: Box | null = null;
  /** The present clipping region. */
  private window: Box = EVERYWHERE;
  private readonly ids = new Map<string, string>();
  private readonly defined: string[] = [];

  get definitions(): string {
    return this.defined.join('');
  }

  /** Returns whether any of a box is inside the clipping region, and grows `ink` to hold that part. */
  claim(box: Box): boolean {
    const seen = overlap(box, this.window);
    if (seen.left > seen.right || seen.top > seen.bottom) return false;
    const { left, top, right, bottom } = this.ink ?? seen;
    this.ink = {
      left: Math.min(left, seen.left),
      top: Math.min(top, seen.top),
      right: Math.max(right, seen.right),
      bottom: Math.max(bottom, seen.bottom),
    };
    return true;
  }

  /**
   * Adds an element to the definitions, once, and returns its `#id`. The id hashes the content, so that
   * figures can share a page.
   */
  define(name: string, attributes: Attributes, content = ''): string {
    const key = tag(name, attributes, content);
    if (!this.ids.has(key)) {
      const id = `d${hash(key)}-${this.ids.size}`;
      this.ids.set(key, id);
      this.defined.push(tag(name, { id, ...attributes }, content));
    }
    return `#${this.ids.get(key)}`;
  }

  /** Draws with all that lies outside a box cut away. */
  clipped(box: Box, draw: () => string): string {
    const outer = this.window;
    this.window = overlap(outer, box);
    const content = draw();
    this.window = outer;
    if (!content) return '';
    return tag(
      'g',
      { 'clip-path': `url(${this.define('clipPath', {}, tag('rect', rectOf(box)))})` },
      content,
    );
  }
}
