import { readFileSync } from 'node:fs';
import { lab, rgb } from 'd3';
import { expect, test } from 'vitest';
import { elementColour } from './glyph.ts';

const TOKENS = readFileSync('src/ui/tokens.css', 'utf8');
const colourOf = (variable, scheme) =>
  new RegExp(`${variable.slice(4, -1)}: light-dark\\((#\\w+), (#\\w+)\\)`).exec(TOKENS)[scheme];

function luminance(colour) {
  const { r, g, b } = rgb(colour);
  const [red, green, blue] = [r, g, b].map((part) => ((part / 255 + 0.055) / 1.055) ** 2.4);
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

test.each([
  ['light', 1],
  ['dark', 2],
])('twelve elements stand out from a %s tile, and from each other', (_, scheme) => {
  const colours = Array.from({ length: 12 }, (__, i) => colourOf(elementColour(i), scheme));
  for (const [i, colour] of colours.entries()) {
    const [dim, bright] = [colour, colourOf('var(--surface)', scheme)].map(luminance).sort((a, b) => a - b);
    expect((bright + 0.05) / (dim + 0.05), colour).toBeGreaterThanOrEqual(3);
    for (const other of colours.slice(0, i)) {
      const [a, b] = [lab(colour), lab(other)];
      expect(Math.hypot(a.l - b.l, a.a - b.a, a.b - b.b), `${colour} and ${other}`).toBeGreaterThan(28);
    }
  }
});
