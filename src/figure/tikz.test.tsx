import { expect, test } from 'vitest';
import { toTikz, TooLargeForTikz } from './tikz.ts';

/** The commands for some SVG, with their styles and colours written out. */
function commands(content, definitions = '') {
  const svg = `<svg xmlns="http://www.w3.org/2000/svg"><defs>${definitions}</defs><g>${content}</g></svg>`;
  const tex = toTikz({ svg, width: 100, height: 100 });
  const named = (pattern) =>
    Object.fromEntries(Array.from(tex.matchAll(pattern), ([, name, value]) => [name, value]));
  const [colours, styles] = [
    named(/definecolor\{(\w+)\}\{HTML\}\{(\w+)/g),
    named(/tikzset\{(\w+)\/\.style=\{(.*)\}\}/g),
  ];
  return tex
    .match(/^\\(path|node|clip)\b.*/gm)
    .map((line) =>
      line.replace(/(shape|text)\d+/, (name) => styles[name]).replace(/colour\d+/g, (name) => colours[name]),
    );
}

const square = (paint) => `<rect width="4" height="4" ${paint}/>`;

test('shapes keep their place, through nested transforms', () => {
  const shapes = [
    '<rect x="1" y="1" width="2" height="3" fill="#ff0000"/>',
    '<circle cx="1" cy="2" r="3" fill="#ff0000"/>',
    '<line x1="0" y1="0" x2="1" y2="2" stroke="#ff0000"/>',
    '<polygon points="0,0 1,0 1,1" fill="#ff0000"/>',
    '<path d="M0 0h1v2" stroke="#ff0000"/>',
  ];
  const found = commands(
    `<g transform="translate(10 20)"><g transform="matrix(2 0 0 2 0 0)">${shapes.join('')}</g></g>`,
  );
  expect(found.map((line) => line.split('] ')[1])).toEqual([
    '(12,22) rectangle (16,28);',
    '(12,24) circle (3pt);',
    '(10,20) -- (12,24);',
    '(10,20) -- (12,20) -- (12,22) -- cycle;',
    '(10,20) -- (12,20) -- (12,24);',
  ]);
});

test('shades under one hatching stay apart, and the hatching has no ground of its own', () => {
  const hatch =
    '<pattern id="h"><path d="M0 0l6 6" fill="#000000" stroke="#ffffff" stroke-opacity="0.5"/></pattern>';
  const cells = ['#ccccff', '#3333ff'].map((shade) => square(`fill="${shade}"`) + square('fill="url(#h)"'));
  const over = 'pattern=north west lines, pattern color=FFFFFF, fill opacity=0.5';
  expect(commands(cells.join(''), hatch).map((line) => /\[(.*)\]/.exec(line)[1])).toEqual([
    'fill=CCCCFF',
    over,
    'fill=3333FF',
    over,
  ]);
});

test.each([
  [
    '<pattern id="p"><rect fill="#ffeedd"/><path d="M0 7l7-7" fill="#000000" stroke="#aa5500"/></pattern>',
    'preaction={fill=FFEEDD, fill opacity=1}, pattern=north east lines, pattern color=AA5500',
  ],
  ['<pattern id="p"><circle r="1" fill="#888888"/></pattern>', '[pattern=dots, pattern color=888888'],
  [
    '<pattern id="p" patternTransform="rotate(45)"><path d="M0 0v6" stroke="#888888"/></pattern>',
    'north east lines',
  ],
  ['<pattern id="p"><line x2="6" stroke="#888888"/></pattern>', 'horizontal lines'],
  [
    '<linearGradient id="p" spreadMethod="repeat" x1="3" y1="3" x2="0" y2="0"><stop stop-color="#ffeedd"/><stop stop-color="#aa5500"/></linearGradient>',
    'preaction={fill=FFEEDD, fill opacity=1}, pattern=north east lines, pattern color=AA5500',
  ],
])('each pattern keeps its kind, direction and colours: %#', (definition, options) => {
  expect(commands(square('fill="url(#p)"'), definition)[0]).toContain(options);
});

test('opacities multiply, and words stay text', () => {
  const text = '<text x="5" y="9" font-size="10" textLength="20" fill="#000000">▶ a_b ∖</text>';
  const [shape, words] = commands(
    `<g opacity="0.5">${square('fill="#000000" fill-opacity="0.5"')}</g>${text}`,
  );
  expect(shape).toContain('fill opacity=0.25');
  expect(words).toContain(String.raw`at (5,9) {$\blacktriangleright$ a\_b $\setminus$};`);
});

test('a figure too large for TeX is refused', () => {
  expect(() => commands(square('fill="#000000"').repeat(5001))).toThrow(TooLargeForTikz);
});
