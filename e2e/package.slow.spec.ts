import { execFileSync, execSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import sirv from 'sirv';
import { listen } from '../src/serve/server.ts';
import { button, expect, field, linkTo, test } from './app.ts';

test('the site works under a sub-path, from a link whose # was escaped, and asks no other origin', async ({
  page,
}) => {
  // As GitHub Pages does, this host answers a missing path with the site's 404 page.
  const onNoMatch = (_, response) =>
    response.writeHead(404, { 'Content-Type': 'text/html' }).end(readFileSync('dist/site/404.html'));
  const files = sirv('dist/site', { onNoMatch });
  const server = createServer((request, response) => {
    if (!request.url.startsWith('/a/b/')) return response.writeHead(404).end();
    request.url = request.url.slice(4);
    files(request, response);
  });
  const site = `http://127.0.0.1:${await listen(server, 0)}/a/b/`;
  const asked = [];
  page.on('request', (request) => asked.push(request.url()));
  await page.goto(
    site +
      linkTo({ universe: '{1..5:10}', orders: { set: '|x ∩ {1}| = 0', layout: 'table' } }).replace(
        '#',
        '%23',
      ),
  );
  await expect(page.getByText('14,641 members.')).toBeVisible();
  await expect(page.getByRole('grid')).toBeVisible();
  expect(asked.filter((url) => !url.startsWith(site))).toEqual([]);
  await page.goto(`${site}missing`);
  await expect(page.getByRole('heading')).toHaveText('There is no such page');
  server.close();
});

test('the site has a licence for all its code, and only the fonts that may be passed on', () => {
  const entries = readFileSync('dist/site/licenses/code.txt', 'utf8').split(/^## /m).slice(1);
  expect(entries.filter((entry) => !/permission|permitted|Apache License/i.test(entry))).toEqual([]);
  expect(entries.at(-1)).toMatch(/brotli[^]*Copyright 2013 Google[^]*END OF TERMS/);
  const fonts = readdirSync('dist/site/assets').filter((name) => /\.(woff2?|ttf|otf)$/.test(name));
  const licensed = readdirSync('dist/site/licenses').map((name) => name.replace('.txt', ''));
  expect(fonts).toHaveLength(3);
  expect(fonts.filter((font) => !licensed.some((name) => font.startsWith(name)))).toEqual([]);
  const inlined = readFileSync('dist/site/lexbounds.html', 'utf8').match(/data:font\/woff2;base64,[\w+/]+/g);
  expect(new Set(inlined).size).toBe(3);
});

test.describe('the packed package', () => {
  test.describe.configure({ mode: 'default' });
  let project, installed, command;

  // Unpacked by hand beside its declared dependencies, so that the test needs no registry.
  test.beforeAll(() => {
    project = mkdtempSync(join(tmpdir(), 'lexbounds-'));
    installed = join(project, 'node_modules', 'lexbounds');
    const staging = join(project, 'staging');
    for (const folder of [installed, staging]) mkdirSync(folder, { recursive: true });
    // Without its scripts, since packing would rebuild the site under the other tests.
    const { scripts: _, ...manifest } = JSON.parse(readFileSync('package.json', 'utf8'));
    writeFileSync(join(staging, 'package.json'), JSON.stringify(manifest));
    cpSync('dist', join(staging, 'dist'), { recursive: true });
    // On Windows, npm is a script that only a shell can run.
    const tarball = execSync('npm pack --silent', { cwd: staging, encoding: 'utf8' }).trim();
    execFileSync('tar', ['-xzf', `../../staging/${tarball}`, '--strip-components=1'], { cwd: installed });
    for (const name of Object.keys(manifest.dependencies))
      symlinkSync(resolve('node_modules', name), join(project, 'node_modules', name), 'junction');
    command = join(installed, manifest.bin.lexbounds);
  });
  test.afterAll(() => rmSync(project, { recursive: true }));

  test('imports in Node, with types', () => {
    const program = `import { closure, parseUniverse } from 'lexbounds';
      const size = closure(parseUniverse('1 2 2 3 3'), 'LVL', '||x|| = 2')?.size;`;
    writeFileSync(join(project, 'run.mjs'), `${program} console.log(String(size));`);
    expect(execFileSync('node', ['run.mjs'], { cwd: project, encoding: 'utf8' })).toBe('9\n');
    writeFileSync(join(project, 'typed.mts'), `${program} export const wrong: string = size;`);
    const { stdout } = spawnSync(
      'node',
      [
        resolve('node_modules/typescript/bin/tsc'),
        '--noEmit',
        '--pretty',
        'false',
        '--strict',
        '--module',
        'nodenext',
        'typed.mts',
      ],
      { cwd: project, encoding: 'utf8' },
    );
    expect(stdout.match(/error .*/g)).toEqual([
      expect.stringContaining("Type 'bigint | undefined' is not assignable to type 'string'"),
    ]);
  });

  test('prints its version', () => {
    const { version } = JSON.parse(readFileSync('package.json', 'utf8'));
    expect(execFileSync('node', [command, '--version'], { encoding: 'utf8' })).toBe(`${version}\n`);
  });

  test('goes on serving every view once its files have gone', async ({ page }) => {
    const server = spawn('node', [command, '--port', '0', '--no-open']);
    const [dist, aside] = [join(installed, 'dist'), join(project, 'aside')];
    const [address] = /http:\S+/.exec(await once(server.stdout, 'data'));
    renameSync(dist, aside);
    try {
      await page.goto(address);
      await button(page, 'Propagate').click();
      await expect(field(page, 'Model')).toContainText('X ∩ Y = Z');
    } finally {
      server.kill();
      renameSync(aside, dist);
    }
  });

  test('serves the app, and Copy link uses the configured address', async ({ page }) => {
    const env = { ...process.env, LEXBOUNDS_PUBLIC_URL: 'https://example.org/lexbounds/' };
    const server = spawn('node', [command, '--port', '0', '--no-open'], { cwd: project, env });
    try {
      const [address, port] = /http:\/\/127\.0\.0\.1:(\d+)\//.exec(await once(server.stdout, 'data'));
      await page.goto(address);
      await button(page, 'Copy link').click();
      await expect(field(page, 'Link')).toHaveValue(/^https:\/\/example\.org\/lexbounds\/#v\d/);
      const second = spawnSync('node', [command, '--port', port, '--no-open'], { encoding: 'utf8' });
      expect([second.status, second.stderr]).toEqual([1, expect.stringContaining('is in use')]);
    } finally {
      server.kill();
    }
    expect(spawnSync('node', [command, '--port', 'x'], { encoding: 'utf8' }).stderr).toContain(
      '--port takes a number',
    );
  });
});
