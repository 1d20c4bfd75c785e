import { render, waitFor } from '@testing-library/react';
import { expect, test } from 'vitest';
import { Markdown, MarkdownLine } from './Markdown.tsx';

async function mounted(element) {
  const { container } = render(element);
  await waitFor(() => expect(container.querySelector('[aria-busy]')).toBeNull(), { timeout: 30_000 });
  return container;
}

/** What is read, with inline maths in ‹ ›, displayed maths in « », and blocks parted by ¶. */
async function shown(text, earlier) {
  const container = await mounted(<Markdown text={text} earlier={earlier} />);
  for (const math of container.querySelectorAll('math')) {
    const [open, close] = math.getAttribute('display') === 'block' ? '«»' : '‹›';
    math.replaceWith(open + math.textContent.replace(/[\s\u2061]/g, '') + close);
  }
  return Array.from(container.firstChild.childNodes, (block) => block.textContent).join('¶');
}

test.each([
  ['$$a+b\n= c\n$$', '«a+b=c»'],
  ['$$\na\n+ b\n\n- c\n=\nd\n$$', '«a+b−c=d»'],
  ['$$\\begin{aligned}\na &= b \\\\[2pt]\n&= c\n\\end{aligned}$$\n\nThen *more*.', '«a=b=c»¶Then more.'],
  ['$$\na\n$$ and so on\n\nNext', '«a»and so on¶Next'],
  ['So $$a\n+ b$$ holds', 'So «a+b»holds'],
  ['\\(x\\) and \\[y\\]', '‹x› and «y»'],
  ['\\[\nx\n- y\n\\]', '«x−y»'],
  ['\\begin{align*}\na &= b\n\\end{align*}', '«a=b»'],
  ['A $5 coin and $n$ notes.', 'A $5 coin and ‹n› notes.'],
  ['$5, $10 and ($\\alpha$) or $6', '$5, $10 and (‹α›) or $6'],
  ['5$ for $n$', '5$ for ‹n›'],
  ['$\\$5 + x$', '‹$5+x›'],
  ['**$a*b$** and $c*d$', '‹a∗b› and ‹c∗d›'],
])('maths as people write it: %j', async (text, expected) => expect(await shown(text)).toBe(expected));

test.each([
  ['$ x $, $2 + x $ and the $2^n$th', '‹x›, ‹2+x› and the ‹2n›th'],
  ['$5 or $10', '$5 or $10'],
  ['5$ or 10$, and 2$x$ or $y$', '5$ or 10$, and 2$x$ or ‹y›'],
  ['\\$x\\$ and \\\\(y\\\\) and \\[', '$x$ and \\(y\\) and ['],
  ['`$a$` and $b$', '$a$ and ‹b›'],
  ['```\n$$\n```\n$a$', '$$¶‹a›'],
  ['one $\n\ntwo $', 'one $¶two $'],
  ['> $$\n> a\n> > b\n> $$', '«a>b»'],
  ['- $$\n  a\n  $$\n- b', '«a»b'],
  ['$$\na\n$$\n---\nb', '«a»¶¶b'],
  ['$$\na + b', '«a+b»'],
  ['<https://a.invalid/$b$> [$c$](https://a.invalid/$d$)', 'https://a.invalid/$b$ ‹c›'],
  ['![$a$](b.png) $c$', '![$a$](b.png) ‹c›'],
  ["$\\text{`a'}$, $b$ and `c`", '‹‘a’›, ‹b› and c'],
  ['> a\n$$\nb\n$$\nc $d$', 'a¶«b»¶c ‹d›'],
  ['[1]: Law', '[1]: Law'],
  ['\\$\uFDD0\\$', '$\uFFFD$'],
])('a caption from a release reads as it did: %j', async (text, expected) =>
  expect(await shown(text)).toBe(expected),
);

test.each([
  ['\\gdef\\f{y}', '\\f', 'y'],
  ['\\newcommand{\\card}[1]{|#1|}', '\\card X', '|X|'],
  ['\\renewcommand{\\le}{\\preceq}', '\\le', '⪯'],
  ['\\DeclareMathOperator{\\occ}{occ}', '\\occ', 'occ'],
  ['\\newcommand{\\f}{y}', '\\newcommand{\\f}{z}\\f', 'z'],
])('the macro of %s holds in later formulas and texts', async (definition, use, expected) => {
  expect(await shown(`$${definition}$ $${use}$`)).toBe(`‹› ‹${expected}›`);
  expect(await shown(`$${use}$`, [`$${definition}$`, 'Plain.'])).toBe(`‹${expected}›`);
});

test('a macro holds from its definition on, and not in another deck', async () => {
  expect(await shown('$\\f$ $\\gdef\\f{b}$ $\\f$', ['$\\gdef\\f{a}$', '$\\gdef\\f{c}\\oops$'])).toBe(
    '‹a› ‹› ‹b›',
  );
  expect(await shown('$\\f$')).toMatch(/Unsupported function name: \\f/);
});

test('macros that double from slide to slide stop at the limit on expansion', async () => {
  const name = (i) => `\\m${'x'.repeat(i)}`;
  const earlier = Array.from({ length: 40 }, (_, i) => `$\\gdef${name(i + 1)}{${name(i)}${name(i)}}$`);
  expect(await shown(`$${name(40)}$`, ['$\\gdef\\m{a}$', ...earlier])).toMatch(/Too many expansions/);
  const doubled = await shown('$\\m$', ['$\\gdef\\m{a}$', ...Array(40).fill('$\\xdef\\m{\\m\\m}$')]);
  expect(doubled.length).toBeLessThan(1003);
});

test('a pipe table, whose formulas may hold bars', async () => {
  const container = await mounted(
    <Markdown text={'| Order | $|X|$ |\n|---|--:|\n| **LL** | $5 |\n| VL | $6 |'} />,
  );
  const cells = Array.from(container.querySelectorAll('tr'), (row) =>
    Array.from(row.children, (cell) => cell.textContent),
  );
  expect(cells).toEqual([
    ['Order', '|X|'],
    ['LL', '$5'],
    ['VL', '$6'],
  ]);
  expect(container.querySelectorAll('td')[1].style.textAlign).toBe('right');
});

test('a link by reference, if its address is safe', async () => {
  const text = '[text][1] and [other][2]\n\n[1]: https://a.invalid/\n[2]: javascript:void(0)';
  const container = await mounted(<Markdown text={text} />);
  expect(Array.from(container.querySelectorAll('a'), (a) => [a.textContent, a.href])).toEqual([
    ['text', 'https://a.invalid/'],
  ]);
  expect(container.textContent).toBe('text and [other][2][2]: javascript:void(0)');
});

test('bold beside CJK punctuation, in a heading too', async () => {
  const container = await mounted(<MarkdownLine text="1. **注意：**这是 \(x\)" />);
  expect([container.querySelector('strong').textContent, container.textContent]).toEqual([
    '注意：',
    '1. 注意：这是 x',
  ]);
});
