import { readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname } from 'node:path';
import { pathToFileURL } from 'node:url';
import { listen } from '../src/serve/server.ts';
import { button, expect, field, linkTo, test } from './app.ts';
import { exported, openExport, wordsOf } from './export.ts';
import { lectureLink, openPresenterWindow } from './slides.ts';

test.use({ serviceWorkers: 'allow' });

const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css', '.svg': 'image/svg+xml' };
const COUNTED = { universe: '{1..5:10}', orders: { set: '|x ∩ {1}| = 0', layout: 'table' } };

/** The site as a later build would be: every script has a new name. */
function nextVersion(file, content) {
  if (!/\.(html|js)$/.test(file)) return content;
  const scripts = readdirSync('dist/site/assets').filter((name) => name.endsWith('.js'));
  return scripts
    .reduce((text, name) => text.replaceAll(name, `next-${name}`), String(content))
    .replace("VERSION = '", "VERSION = 'next-")
    .replace('<html', '<html data-version="next"');
}

/** A host that serves the site under a sub-path, lets nothing be cached, and can be updated, moved or cut off. */
async function host() {
  const state = { network: 'up', updated: false };
  const server = createServer((request, response) => {
    if (state.network === 'down') return request.destroy();
    if (state.network === 'silent') return undefined;
    if (state.movedTo && !request.url.startsWith(state.movedTo))
      return response.writeHead(301, { Location: request.url.replace('/a/b/', state.movedTo) }).end();
    const file = request.url.split('?')[0].replace(state.movedTo ?? '/a/b/', '') || 'index.html';
    try {
      if (/^assets.*js$/.test(file) && file.includes('next-') !== state.updated) throw new Error('Gone');
      const content = readFileSync(`dist/site/${file.replace('next-', '')}`);
      response.writeHead(200, { 'Content-Type': TYPES[extname(file)] ?? '', 'Cache-Control': 'no-store' });
      return response.end(state.updated ? nextVersion(file, content) : content);
    } catch {
      return response.writeHead(404).end();
    }
  });
  stop = () => server.close().closeAllConnections();
  return Object.assign(state, { address: `http://127.0.0.1:${await listen(server, 0)}/a/b/` });
}

let stop;
test.afterEach(() => stop?.());

async function visit(page, { address }) {
  await page.goto(address);
  await page.waitForFunction(() => navigator.serviceWorker.controller);
}

/** Needs two lazy scripts and two workers. */
async function expectPropagation(page) {
  await button(page, 'Propagate').click();
  await expect(page.getByRole('textbox', { name: 'Model' })).toContainText('X ∩ Y = Z');
  await expect(page.getByRole('row', { name: /^Z 10 7 3 3/ })).toBeVisible();
}

async function expectEverything(page, address) {
  await page.goto(address + linkTo(COUNTED).slice(2));
  await expect(page.getByText('14,641 members.')).toBeVisible();
  await expectPropagation(page);
  expect(await wordsOf(page, (await exported(page, 'network', 'SVG')).text)).toContain('X ∩ Y = Z');
  const loaded = await page.evaluate(() =>
    document.fonts.load('1rem Inter, "DejaVu Sans"').then((all) => all.length),
  );
  expect(loaded).toBe(2);
  await expectLecture(page, address);
}

/** Needs the maths and its font, a second window, and a frame with a worker. */
async function expectLecture(page, address) {
  await page.goto(address + lectureLink().slice(2));
  await expect(page.getByRole('math')).toHaveText('x⪯y');
  expect(await page.evaluate(async () => (await document.fonts.load('1rem "Noto Sans Math"')).length)).toBe(
    1,
  );
  await button(page, 'Present').click();
  const presenter = await openPresenterWindow(page);
  await expect(presenter.getByRole('region', { name: 'Notes' }).getByRole('math')).toHaveText('n2');
  await presenter.keyboard.press('PageDown');
  await expect(presenter.getByRole('heading', { level: 1 })).toContainText('2 of 3');
  await presenter.close();
  await page.keyboard.press('Escape');
  await button(await openExport(page), 'Handout').click();
  await expect(button(page, 'Print, or save as PDF')).toBeEnabled();
  await expect(page.getByRole('img', { name: 'The picture of slide' })).toHaveCount(2);
  await button(page, 'Close the handout').click();
}

test('after one visit, everything works with no network, and no other origin is asked', async ({
  page,
  context,
}) => {
  const site = await host();
  const asked = [];
  context.on('request', (request) => asked.push(request.url()));
  await visit(page, site);
  site.network = 'down';
  await expect(await openExport(page)).toContainText('now works in this browser with no network');
  await expectEverything(page, `${site.address}?from=mail`);
  expect(asked.filter((url) => !url.startsWith(site.address) && !url.startsWith('blob:'))).toEqual([]);

  await page.goto(site.address + linkTo({ universe: '{a, b}' }).replace('./#', '%23'));
  await expect(field(page, 'Universe')).toHaveValue('{a, b}');

  site.network = 'silent';
  await page.goto(`${site.address}index.html`);
  await expect(field(page, 'Universe')).toBeVisible();
});

test('a past visitor follows a site that has moved, and keeps their link', async ({ page }) => {
  const site = await host();
  await visit(page, site);
  site.movedTo = '/c/';
  await page.goto('about:blank');
  await page.goto(site.address + linkTo({ universe: '{a, b}' }).slice(2));
  await expect(field(page, 'Universe')).toHaveValue('{a, b}');
  expect(new URL(page.url()).pathname).toBe('/c/');
});

test('the single file is downloaded offline, and runs from a disk with nothing else', async ({ page }) => {
  const site = await host();
  await visit(page, site);
  site.network = 'down';
  const { path, text } = await exported(page, 'one file', 'HTML');
  expect(text).toContain('SIL OPEN FONT LICENSE');

  const address = pathToFileURL(path).href;
  const asked = [];
  page.on('request', (request) => asked.push(request.url()));
  await expectEverything(page, address);
  expect(asked.filter((url) => !url.startsWith(address) && !/^(blob|data):/.test(url))).toEqual([]);
  await expect(await openExport(page)).toContainText('This copy is a single file');
});

test('the single file makes links to the published site', async ({ page }) => {
  await page.goto('./');
  await page
    .locator('meta[name=lexbounds-public-url]')
    .evaluate((meta) => (meta.content = 'https://example.org/course/'));
  await page.goto(pathToFileURL((await exported(page, 'one file', 'HTML')).path).href);
  await button(page, 'Copy link').click();
  await expect(field(page, 'Link')).toHaveValue(/^https:\/\/example\.org\/course\/#v\d/);
});

test('a new version leaves an open page alone, and is there for the next', async ({ context }) => {
  const site = await host();
  const lecture = await context.newPage();
  await visit(lecture, site);
  await lecture.evaluate(() => (window.undisturbed = true));

  site.updated = true;
  const fresh = await context.newPage();
  await fresh.goto(site.address);
  await expect(fresh.locator('html')).toHaveAttribute('data-version', 'next');
  const isWaiting = () => navigator.serviceWorker.ready.then(({ waiting }) => waiting !== null);
  await expect.poll(() => fresh.evaluate(isWaiting)).toBe(true);
  await expectPropagation(lecture);
  expect(await lecture.evaluate(() => window.undisturbed)).toBe(true);

  site.network = 'down';
  await expectPropagation(fresh);
  await Promise.all([lecture.close(), fresh.close()]);
  const later = await context.newPage();
  await expect(async () => {
    await later.goto('about:blank');
    await later.goto(site.address);
    expect(await later.evaluate(() => caches.keys())).toEqual([expect.stringContaining('next-')]);
  }).toPass();
  await expectPropagation(later);
});
