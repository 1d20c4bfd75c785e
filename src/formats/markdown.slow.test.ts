import { spawnSync } from 'node:child_process';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { writeTable } from './write.ts';

const tableOf = (...body) => ({ title: 'T', head: [[{ text: 'a' }, { text: 'b' }]], body, foot: [] });
const hasPandoc = !spawnSync('pandoc', ['--version']).error;

test.skipIf(!hasPandoc).each(['markdown', 'gfm+smart'])('Pandoc reads any name back from %s', (dialect) => {
  const unit = fc.constantFrom(
    ...'a1"\'-.:!?,=+%(){}[]<>|*_`~^$@#&\\'.split(''),
    '--',
    '...',
    ':tea:',
    ' a ',
  );
  const names = fc
    .sample(fc.string({ unit, minLength: 1 }), 300)
    .map((name) => name.replace(/ +/g, ' ').trim());
  const table = { ...tableOf(...names.map((text, i) => [{ text, strong: i % 2 === 0 }])), note: '1. A note' };
  const { stdout } = spawnSync('pandoc', ['--from', dialect, '--to', 'html', '--wrap=none'], {
    input: writeTable(table, 'markdown'),
    encoding: 'utf8',
  });
  const read = [...stdout.matchAll(/<td[^>]*>(?:<strong>)?(.+?)(?:<\/strong>)?<\/td>/g)].map(([, html]) =>
    html.replace(/&(lt|gt|amp|quot);/g, (_, name) => ({ lt: '<', gt: '>', amp: '&', quot: '"' })[name]),
  );
  expect(read).toEqual(names);
  expect(stdout).toContain('<p>1. A note</p>');
});
