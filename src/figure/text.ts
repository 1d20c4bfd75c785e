import type { Face, Fonts } from './fonts.ts';
import type { Letter } from './letters.ts';
import { escapeXml, group, rounded, tag, type Attributes } from './markup.ts';
import type { Page } from './page.ts';

/** Letters on one line, in one font and direction. */
interface TextRun extends Letter {
  readonly face: Face | undefined;
}

export interface TextAppearance {
  readonly style: CSSStyleDeclaration;
  readonly fill: Attributes;
  /** An outline under the letters, which keeps them clear of hatching. */
  readonly halo?: Attributes & { readonly 'stroke-width': number };
}

const runsBackwards = (text: string): boolean => /[\p{sc=Hebrew}\p{sc=Arabic}]/u.test(text);

function runsOf(letters: readonly Letter[], weight: number, fonts: Fonts): TextRun[] {
  const runs: TextRun[] = [];
  for (const letter of letters) {
    const text = letter.text.replace(/\s/g, ' ');
    const [face, last] = [fonts.faceFor(text, weight), runs.at(-1)];
    const continues =
      last &&
      last.face === face &&
      Math.abs(last.top - letter.top) < 1 &&
      Math.max(letter.left - last.right, last.left - letter.right) < 1.5 &&
      runsBackwards(last.text) === runsBackwards(text);
    if (!continues) runs.push({ ...letter, text, face });
    else {
      const [left, right] = [Math.min(last.left, letter.left), Math.max(last.right, letter.right)];
      runs[runs.length - 1] = { ...last, text: last.text + text, left, right };
    }
  }
  return runs;
}

/**
 * Draws letters as paths, since most programs ignore a font embedded in an SVG, and many machines have none
 * with ⊎ or ⪯.
 */
function outlined(
  run: TextRun,
  face: Face,
  baseline: number,
  { style, fill, halo }: TextAppearance,
  page: Page,
): string {
  const { glyphs, positions, advanceWidth } = face.font.layout(run.text.normalize(), {
    tnum: style.fontVariantNumeric.includes('tabular-nums'),
    calt: !style.fontFeatureSettings.includes('"calt" 0'),
  });
  const scale = (parseFloat(style.fontSize) * face.enlarged) / face.font.unitsPerEm;
  // The browser may have rounded each advance, so the run is spaced to the width that it had there.
  const stretch = (run.right - run.left) / (advanceWidth * scale || 1);
  let pen = 0;
  const uses = glyphs.map(({ path }, i) => {
    const { xOffset, yOffset, xAdvance } = positions[i];
    const x = Math.round((pen + xAdvance / 2) * stretch - xAdvance / 2 + xOffset);
    pen += xAdvance;
    const d = path.toSVG().replace(/\.\d+/g, '');
    return d && tag('use', { 'xlink:href': page.define('path', { d }), x, y: yOffset || undefined });
  });
  const [size, slant] = [rounded(scale, 7), style.fontStyle === 'normal' ? 0 : rounded(scale / 4, 7)];
  const transform = `matrix(${size} 0 ${slant} ${-size} ${rounded(run.left)} ${rounded(baseline)})`;
  const bold = face.isStatic &&
    Number(style.fontWeight) >= 600 && { stroke: fill.fill, 'stroke-width': face.font.unitsPerEm / 30 };
  const layers = [
    ...(halo ? [{ ...halo, fill: 'none', 'stroke-width': halo['stroke-width'] / scale }] : []),
    { ...fill, ...bold },
  ];
  return layers.map((layer) => group({ transform, ...layer }, uses.join(''))).join('');
}

function drawRun(run: TextRun, appearance: TextAppearance, page: Page, fonts: Fonts): string {
  const { fontSize, fontWeight, textDecorationLine } = appearance.style;
  const size = parseFloat(fontSize);
  const baseline = run.top + (run.bottom - run.top) * fonts.ascent;
  const rule = (kind: string, drop: number): string => {
    const place = { x: run.left, y: baseline + drop * size, width: run.right - run.left, height: size / 12 };
    return textDecorationLine.includes(kind) ? tag('rect', { ...place, ...appearance.fill }) : '';
  };
  const place = {
    x: (run.left + run.right) / 2,
    y: baseline,
    'text-anchor': 'middle',
    textLength: run.right - run.left,
  };
  const type = {
    'font-family': 'sans-serif',
    'font-size': size,
    'font-weight': Number(fontWeight) < 600 ? undefined : 'bold',
  };
  const letters = run.face
    ? outlined(run, run.face, baseline, appearance, page)
    : tag('text', { ...place, ...type, ...appearance.fill }, escapeXml(run.text));
  return letters + rule('underline', 0.12) + rule('line-through', -0.36);
}

/** Draws letters of one style. Their group carries the text, for search and for screen readers. */
export function drawText(
  letters: readonly Letter[],
  appearance: TextAppearance,
  page: Page,
  fonts: Fonts,
): string {
  const runs = runsOf(letters, Number(appearance.style.fontWeight), fonts);
  // The space at which a line breaks is not drawn, but the label needs it.
  const label = runs
    .map(({ text, top }, i) =>
      i > 0 && top > (runs[i - 1].top + runs[i - 1].bottom) / 2 ? ` ${text}` : text,
    )
    .join('');
  return group(
    { 'aria-label': label.trim() },
    runs.map((run) => drawRun(run, appearance, page, fonts)).join(''),
  );
}
