import { execFileSync, spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { expect, linkTo, test } from './app.ts';
import { exported, figureOf, TINY, wordsOf } from './export.ts';
import { control } from './searchPage.ts';

function needs(...tools) {
  for (const tool of tools) test.skip(Boolean(spawnSync(tool, ['-v']).error), `${tool} is not installed`);
}

function needsPackages(...files) {
  for (const file of files) test.skip(spawnSync('kpsewhich', [file]).status !== 0, `TeX has no ${file}`);
}

const pdfText = (path) => execFileSync('pdftotext', ['-layout', path, '-'], { encoding: 'utf8' });

/** As a machine with no fonts at all would draw it. */
function rsvg(path) {
  const FONTCONFIG_FILE = test.info().outputPath('no-fonts.conf');
  writeFileSync(FONTCONFIG_FILE, '<fontconfig/>');
  return execFileSync('rsvg-convert', ['--zoom=2', path], { env: { ...process.env, FONTCONFIG_FILE } });
}

function pdflatex(path) {
  const options = { cwd: dirname(path), encoding: 'utf8' };
  const { status, stdout } = spawnSync('pdflatex', ['-interaction=nonstopmode', path], options);
  expect([status, stdout.match(/^(!|Overfull).*/gm)]).toEqual([0, null]);
  return pdfText(path.replace(/tex$/, 'pdf'));
}

/** The dark pixels of each picture, cropped to them: the size, and the share of them in each cell of a grid. */
function inkOf(page, pictures, [columns, rows]) {
  return page.evaluate(
    ([encoded, across, down]) =>
      Promise.all(
        encoded.map(async (data) => {
          const image = await createImageBitmap(await (await fetch(`data:image/png;base64,${data}`)).blob());
          const context = new OffscreenCanvas(image.width, image.height).getContext('2d');
          context.drawImage(image, 0, 0);
          const pixels = context.getImageData(0, 0, image.width, image.height).data;
          const dark = [];
          for (let i = 0; i < pixels.length / 4; i++)
            if (pixels[4 * i + 1] < 160) dark.push([i % image.width, Math.floor(i / image.width)]);
          const [[left, width], [top, height]] = [0, 1].map((axis) => {
            const least = dark.reduce((found, point) => Math.min(found, point[axis]), Infinity);
            return [least, dark.reduce((found, point) => Math.max(found, point[axis]), 0) - least + 1];
          });
          const shares = Array(across * down).fill(0);
          for (const [x, y] of dark) {
            const [column, line] = [((x - left) * across) / width, ((y - top) * down) / height].map(
              Math.floor,
            );
            shares[line * across + column] += 1 / dark.length;
          }
          return { width, height, shares };
        }),
      ),
    [pictures.map((picture) => picture.toString('base64')), columns, rows],
  );
}

/** The share of ink that would have to move for two pictures to agree. */
const difference = (a, b) => a.shares.reduce((sum, share, i) => sum + Math.abs(share - b.shares[i]), 0) / 2;

test('TikZ of a timeline, the lattice and a tree compiles, alone and in a Beamer frame', async ({ page }) => {
  needs('pdflatex', 'pdftotext');
  needsPackages('tikz.sty', 'beamer.cls');
  const universe = '{"a_b%", "#&", "\\\\end"}';
  const figures = [
    [{ orders: { rows: ['LL', 'VL'] } }, 'The orders', /length, then lex[^]*2,2,3,3[^]*extra value/],
    [{ universe, orders: { layout: 'lattice' } }, 'lattice', /subset bounds[^]*#&/],
    [{ tab: 'search', search: { steiner: TINY } }, 'tree in LVL', /B1 = \{2,3,3\}[^]*Search tree in LVL/],
  ];
  const frames = [];
  for (const [scenario, title, words] of figures) {
    const { path, text } = await figureOf(page, scenario, title, 'TikZ');
    expect(pdflatex(path)).toMatch(words);
    frames.push(
      `\\begin{frame}{A title}\n${/copy from here.*([^]*)% \.\.\. to here/.exec(text)[1]}\\end{frame}`,
    );
  }
  // A width that is set before a figure is the one that it is drawn at.
  frames.push(
    frames[2]
      .replace('{A title}', String.raw`{A title}\def\figurewidth{4cm}`)
      .replace(String.raw`\endgroup`, String.raw`Width \figurewidth\endgroup`),
  );
  const talk = test.info().outputPath('talk.tex');
  const preamble = String.raw`\documentclass{beamer}\usepackage{amssymb,graphicx,tikz}\usetikzlibrary{patterns}`;
  writeFileSync(talk, `${preamble}\\begin{document}${frames.join('\n')}\\end{document}`);
  const pages = pdflatex(talk).split('\f');
  for (const [i, [, , words]] of figures.entries()) expect(pages[i]).toMatch(words);
  expect(pages[3]).toContain('Width 4cm');
});

/** The colours, as [red, green, blue], that each fill more than a share of a picture. */
function shadesOf(page, picture, least) {
  return page.evaluate(
    async ([data, share]) => {
      const image = await createImageBitmap(await (await fetch(`data:image/png;base64,${data}`)).blob());
      const context = new OffscreenCanvas(image.width, image.height).getContext('2d');
      context.drawImage(image, 0, 0);
      const pixels = new Uint32Array(context.getImageData(0, 0, image.width, image.height).data.buffer);
      const counts = new Map();
      for (const pixel of pixels) counts.set(pixel, (counts.get(pixel) ?? 0) + 1);
      return [...counts]
        .filter(([, count]) => count > share * pixels.length)
        .map(([pixel]) => [0, 8, 16].map((shift) => (pixel >> shift) & 255));
    },
    [picture.toString('base64'), least],
  );
}

for (const [name, [scenario, title, words, fewestShades]] of Object.entries({
  'a timeline': [{}, 'The orders', /by length, then lex/, 3],
  'the map': [
    { tab: 'compare', universe: '{1..4:3}', compare: { section: 'map' } },
    'Map of LVL',
    /Cardinality/,
    5,
  ],
  'the network as an arc runs': [{ tab: 'propagate', propagate: { step: 4 } }, 'network', /X ?∩ ?Y/, 2],
  'a tree': [{ tab: 'search' }, 'tree in LVL', /B1/, 1],
  'the study’s plot': [{ tab: 'search', search: { section: 'study' } }, 'Plot of the study', /LVL/, 1],
})) {
  test(`TikZ of ${name} has the shades of its SVG, and prints no symbol as a code`, async ({ page }) => {
    needs('pdflatex', 'pdftotext', 'pdftoppm', 'rsvg-convert');
    needsPackages('tikz.sty');
    const { path } = await figureOf(page, scenario, title, 'TikZ');
    const text = pdflatex(path);
    expect(text).toMatch(words);
    expect(text).not.toContain('U+');
    const sheet = execFileSync('pdftoppm', ['-png', '-r', '200', path.replace(/tex$/, 'pdf')], {
      maxBuffer: Infinity,
    });
    const drawn = await shadesOf(page, rsvg((await exported(page, title, 'SVG')).path), 0.002);
    const printed = await shadesOf(page, sheet, 0.00005);
    const isPrinted = (shade) =>
      printed.some((other) => other.every((part, i) => Math.abs(part - shade[i]) < 3));
    expect(drawn.length).toBeGreaterThanOrEqual(fewestShades);
    expect(drawn.filter((shade) => !isPrinted(shade))).toEqual([]);
  });
}

test('a tree has its key, and no figure has its selection', async ({ page }) => {
  const search = { steiner: TINY, fold: false };
  const plain = await figureOf(page, { tab: 'search', search }, 'tree in LVL', 'SVG');
  expect(await wordsOf(page, plain.text)).toEqual(
    expect.arrayContaining(['Search tree in LVL', 'ES(2,3,3,3,2)', 'choice', 'fail']),
  );
  const shapes = ({ text }) => text.match(/<(circle|path)[^>]* stroke=/g).length;
  const chosen = await figureOf(
    page,
    { tab: 'search', search: { ...search, node: [0, 2] } },
    'tree in LVL',
    'SVG',
  );
  await expect(page.locator('[role=treeitem][aria-selected=true]')).toBeVisible();
  expect(shapes(chosen)).toBe(shapes(plain));

  const matrixWith = async (a) =>
    (await figureOf(page, { tab: 'compare', compare: { a } }, 'Matrix', 'SVG')).text;
  expect(await matrixWith('VL')).toBe(await matrixWith('VLC'));

  for (const [title, section, selection] of [
    ['Map of', 'map', { cell: [3, 2] }],
    ['Closure size', 'experiment', { point: [3, 1] }],
  ]) {
    const drawnWith = async (compare) =>
      (await figureOf(page, { tab: 'compare', compare: { section, domains: 50, ...compare } }, title, 'SVG'))
        .text;
    expect(await drawnWith(selection), title).toBe(await drawnWith({}));
  }
});

/** The key is not on the screen, so it is left out where an export is compared with a screenshot. */
const hideKey = (page) => page.addStyleTag({ content: '[data-key] { display: none }' });

test.describe('drawn by rsvg-convert with no fonts', () => {
  test.use({ deviceScaleFactor: 2 });

  test('each symbol has the shape that it has on screen', async ({ page }) => {
    needs('rsvg-convert');
    await page.goto(linkTo({ tab: 'propagate' }));
    const table = page.getByRole('table', { name: 'Final domain sizes' });
    await expect(table.getByRole('row', { name: /^Z 10 7 3 3/ })).toBeVisible();
    await hideKey(page);
    for (const symbol of '⊎⊆∅⪯⟨⟩') {
      // A figure is exported as it is on the page, so the symbol takes the place of this one's content.
      await table.evaluate((figure, textContent) => {
        figure.replaceChildren(Object.assign(document.createElement('p'), { textContent }));
        figure.style.border = 'none';
        figure.firstChild.style.cssText = 'font-size: 64px; width: 90px';
      }, symbol);
      const drawn = rsvg((await exported(page, 'Final domain sizes', 'SVG')).path);
      await page.keyboard.press('Escape');
      const seen = await table.getByText(symbol).screenshot();
      const [a, b] = await inkOf(page, [drawn, seen], [5, 5]);
      expect(difference(a, b), symbol).toBeLessThan(0.08);
      expect(Math.abs(a.height - b.height), symbol).toBeLessThan(3);
    }
  });

  test('the network is the one on screen, and its PNG is the same picture enlarged', async ({ page }) => {
    needs('rsvg-convert');
    await page.goto(linkTo({ tab: 'propagate', propagate: { step: 3 } }));
    await expect(page.getByRole('table')).toBeVisible();
    await hideKey(page);
    const seen = await page
      .getByRole('region', { name: 'Network' })
      .locator('[data-picture]')
      .screenshot({ animations: 'disabled' });
    const drawn = rsvg((await exported(page, 'Constraint network', 'SVG')).path);
    const { bytes } = await exported(page, 'Constraint network', 'PNG');
    const [screen, svg, png] = await inkOf(page, [seen, drawn, bytes], [12, 4]);
    expect(difference(screen, svg)).toBeLessThan(0.05);
    expect(difference(screen, png)).toBeLessThan(0.05);
    expect(png.width).toBeGreaterThan(2.9 * screen.width);
  });
});

test.describe('compiled by pdflatex', () => {
  test.beforeEach(() => needs('pdflatex', 'pdftotext'));

  test('Table 1 has the paper’s orders, with the closure bracketed and its extra value marked', async ({
    page,
  }) => {
    await page.goto('./');
    const text = pdflatex((await exported(page, 'Table 1', 'LaTeX')).path);
    const lvl = text.split('(LVL)')[1].split('Variety-length-lex')[0];
    expect(lvl.match(/∅|\d(,\d)*|†/g).join(' ')).toBe(
      '∅ 3 2 1 3,3 2,2 2,3 1,3 1,2 2,3,3 2,2,3 1,3,3 1,2,2 1,2,3 † 2,2,3,3 1,2,3,3 1,2,2,3 1,2,2,3,3',
    );
  });

  test('any name compiles, and stays within the margins', async ({ page }) => {
    const universe = String.raw`{"\\end{document}", "$#&^~[*'", "é中😀αịệởą", "<b>", "a_b%", "=1+1"}`;
    await page.goto(linkTo({ universe, orders: { layout: 'table' } }));
    for (const title of ['Table 1', 'Ranks']) {
      const text = pdflatex((await exported(page, title, 'LaTeX')).path).replaceAll(' ', '');
      for (const name of ['<b>', 'b%', '=1+1', 'end{document}', '$#&', 'U+4E2D'])
        expect(text).toContain(name);
    }
  });

  test('a universe too large to list gives its ends and bounds', async ({ page }) => {
    await page.goto(linkTo({ universe: '{1..40:10}', orders: { rows: ['LVL'], set: '|x| = 200' } }));
    const text = pdflatex((await exported(page, 'Table 1', 'LaTeX')).path);
    for (const value of ['∅', '21..40:10', '1..40:10']) expect(text).toContain(value);
  });
});

test.describe('printed', () => {
  test.use({ colorScheme: 'dark' });
  test.beforeEach(() => needs('pdftotext'));

  async function printed(page) {
    const path = test.info().outputPath('handout.pdf');
    await page.evaluate(() => document.fonts.ready);
    await page.pdf({ path, format: 'A4', preferCSSPageSize: true });
    return pdfText(path);
  }

  test('Orders is one light sheet with the inputs and results, and no controls', async ({ page }) => {
    await page.goto('./');
    const text = await printed(page);
    expect(text.match(/\f/g)).toHaveLength(1);
    for (const words of ['{1, 2, 2, 3, 3}', 'length 5', '2 extra', 'capture S exactly'])
      expect(text).toContain(words);
    expect(text).not.toMatch(/Export|Examples|Timeline|Compare two|Click|LVC/);
    // Printing holds the layout only while it lasts.
    await page.setViewportSize({ width: 390, height: 800 });
    await expect(page.getByRole('banner').getByRole('navigation')).toHaveCSS('flex-basis', '100%');
    await page.emulateMedia({ media: 'print' });
    await expect(page.locator('body')).toHaveCSS('background-color', 'rgb(255, 255, 255)');
    await expect(page.locator('body')).toHaveCSS('color', 'rgb(25, 30, 49)');
  });

  test('a race is printed with its problem and its goal, which the page keeps in menus', async ({ page }) => {
    await page.goto(linkTo({ tab: 'search' }));
    await expect(page.getByRole('cell', { name: 'optimum 12' })).toHaveCount(2);
    const text = await printed(page);
    for (const name of ['Problem', 'Goal'])
      expect(text).toContain((await control(page, name).textContent()).trim());
  });

  test('what scrolls on screen is printed whole', async ({ page }) => {
    await page.goto(linkTo({ universe: '{1..40:10}', orders: { layout: 'table' } }));
    await expect(page.getByRole('grid')).toBeVisible();
    expect(await printed(page)).toContain('VLC');

    const model = `universe {1:2, 2:2}\nvar X\n${'|X| ≥ 1\n'.repeat(30)}# the last line`;
    await page.goto(linkTo({ tab: 'propagate', propagate: { model } }));
    await expect(page.getByRole('textbox', { name: 'Model' })).toBeVisible();
    const text = await printed(page);
    expect(text).toContain('the last line');
    expect(text).not.toContain('To fixpoint');
  });
});
