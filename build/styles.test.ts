import { join } from 'node:path';
import { expect, test } from 'vitest';
import { styleFaults } from './styles.ts';

function faults(code, css, sheet = 'Tree.module.css') {
  const files = { [join('src', 'a', 'Tree.tsx')]: code, [join('src', 'a', sheet)]: css };
  return styleFaults(Object.keys(files), (path) => files[path]).join('\n');
}

const OWN = "import styles from './Tree.module.css';\nstyles.row";

test('a component may style its own elements, and CodeMirror’s', () => {
  expect(faults(OWN, '.row { margin: 0.5rem } .row :global(.cm-line) {}')).toBe('');
});

test.each([
  ['', '.row {}', 'tree.css', 'is not a CSS module'],
  [OWN, '.row :global(.card) {}', undefined, 'reaches the global class .card'],
  [OWN, '.row [class^=Tile] {}', undefined, 'reaches the classes of another sheet'],
  [OWN, '.column {}', undefined, 'uses .row, which ./Tree.module.css lacks'],
  ["import tile from '../b/Tile.module.css';", '', undefined, 'belongs to another folder'],
])('a leak is named: %s %s', (code, css, sheet, fault) => {
  expect(faults(code, css, sheet)).toContain(fault);
});
