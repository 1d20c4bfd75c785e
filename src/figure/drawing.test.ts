import { describe, expect, test } from 'vitest';
import { group, tag } from './markup.ts';
import { Page } from './page.ts';
import { drawText } from './text.ts';

const box = (left, top, right, bottom) => ({ left, top, right, bottom });

test('markup escapes attributes, rounds numbers and leaves out what would change nothing', () => {
  expect(tag('a', { b: '"<&\0', c: 1 / 3, d: undefined })).toBe('<a b="&#34;&#60;&#38;\uFFFD" c="0.33"/>');
  expect([group({ opacity: undefined }, '<a/>'), group({ opacity: 1 }, '')]).toEqual(['<a/>', '']);
});

describe('a page', () => {
  test('is cropped to what is drawn and not clipped away', () => {
    const page = new Page();
    page.claim(box(5, 5, 10, 10));
    const claims = [];
    page.clipped(box(0, 0, 20, 20), () =>
      String(claims.push(page.claim(box(15, 8, 90, 9)), page.claim(box(30, 0, 40, 5)))),
    );
    expect([claims, page.ink]).toEqual([[true, false], box(5, 5, 20, 10)]);
  });

  test('defines each thing once, under an id that another figure would not use for something else', () => {
    const [page, other] = [new Page(), new Page()];
    const id = page.define('path', { d: 'M0 0' });
    expect(page.define('path', { d: 'M0 0' })).toBe(id);
    expect(page.definitions).toBe(`<path id="${id.slice(1)}" d="M0 0"/>`);
    expect(other.define('path', { d: 'M1 1' })).not.toBe(id);
  });
});

test('letters are joined into runs that end at a gap, a line break or a change of direction', () => {
  const letter = (text, column, line = 0) => ({
    text,
    ...box(10 * column, 20 * line, 10 * column + 10, 20 * line + 20),
  });
  const letters = [letter('<', 0), letter('b', 1), letter('c', 3), letter('א', 4), letter('d', 0, 1)];
  const style = { fontSize: '16px', fontWeight: '400', textDecorationLine: 'none' };
  const svg = drawText(letters, { style, fill: {} }, new Page(), { ascent: 0.8, faceFor: () => undefined });
  const runs = Array.from(svg.matchAll(/<text x="(\d+)" y="(\d+)"[^>]*>([^<]*)/g), (match) =>
    match.slice(1).join(' '),
  );
  expect(runs).toEqual(['10 16 &#60;b', '35 16 c', '45 16 א', '5 36 d']);
  expect(svg).toContain('aria-label="&#60;bcא d"');
});
