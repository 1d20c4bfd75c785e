import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { runInThisContext } from 'node:vm';
import { expect, test } from 'vitest';
import * as library from './index.ts';

const PAGES = [
  'README.md',
  ...readdirSync('docs').flatMap((name) => (name.endsWith('.md') ? [`docs/${name}`] : [])),
];
const TABLE_1 = { elements: ['1', '2', '3'], counts: [1, 2, 2] };

const read = (path) => readFileSync(path, 'utf8').replaceAll('\r\n', '\n');
const blocksIn = (language) =>
  PAGES.flatMap((page) =>
    Array.from(
      read(page).matchAll(new RegExp(`^\`\`\`${language}\n([^]*?)^\`\`\``, 'gm')),
      ([, code]) => code,
    ),
  );
const linesIn = (language) => blocksIn(language).flatMap((code) => code.trim().split('\n'));

test.each(blocksIn('js'))('example %# gives what it says', (code) => {
  const program = code
    .replace(/^import (\{.*\}) from 'lexbounds';/m, 'const $1 = library;')
    .replace(/^ *(.*); \/\/ => (.*)$/gm, 'check($1, $2);');
  expect.assertions(code.match(/\/\/ =>/g).length);
  runInThisContext(`(library, check) => { ${program} }`)(library, (found, wanted) =>
    expect({ found }).toMatchObject({ found: wanted }),
  );
});

test.each(linesIn('universe'))('%s is Table 1’s universe', (text) =>
  expect(library.parseUniverse(text)).toEqual(TABLE_1),
);

test.each(linesIn('set'))('%s is a set with members', (text) =>
  expect(library.closure(TABLE_1, 'LL', text).members).toBeGreaterThan(0n),
);

test.each(blocksIn('model'))('model %# is consistent', (text) =>
  expect(library.propagate(library.parseModel(text), 'LVL').status).toBe('consistent'),
);

test.each(PAGES)('every link in %s leads somewhere', (page) => {
  const isBroken = ([, path, anchor]) => {
    const target = path ? join(dirname(page), path) : page;
    if (!existsSync(target)) return true;
    const headings = anchor && read(target).match(/(?<=^#+ ).*/gm);
    return (
      anchor &&
      !headings.some(
        (heading) =>
          heading
            .toLowerCase()
            .replace(/[^\w -]/g, '')
            .replaceAll(' ', '-') === anchor,
      )
    );
  };
  const links = [...read(page).matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)];
  expect(links.filter(isBroken).map(([link]) => link)).toEqual([]);
});

test('the package and the README ask for a Node that Vite runs on', () => {
  const [ours, vites] = ['package.json', 'node_modules/vite/package.json'].map(
    (path) => JSON.parse(read(path)).engines.node,
  );
  expect(ours).toBe(vites);
  for (const version of ours.match(/\d+\.\d+/g)) expect(read('README.md')).toContain(version);
});
