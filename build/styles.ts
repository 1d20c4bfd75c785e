import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import type { Plugin } from 'vite';

/** The only sheets whose rules reach the whole page. */
const GLOBAL_SHEETS = ['tokens.css', 'base.css', 'paper.css'].map((name) => join('src', 'ui', name));
/** CodeMirror and Temml name their own elements, so a sheet may reach into those. */
const FOREIGN_CLASS = /^(cm-|tml|temml)/;

const classesIn = (css: string): string[] =>
  [...css.replaceAll(/\/\*[^]*?\*\/|url\(.*?\)|@import.*/g, '').matchAll(/\.([a-zA-Z][\w-]*)/g)].map(
    ([, name]) => name,
  );

function faultsOfSheet(path: string, css: string): string[] {
  if (GLOBAL_SHEETS.includes(path)) return [];
  if (!path.endsWith('.module.css')) return ['is not a CSS module, so its rules would reach every component'];
  const globals = [...css.matchAll(/:global\b[^,{]*?(?:\)|$|(?=[,{]))/gm)].flatMap(([part]) =>
    classesIn(part),
  );
  return [
    ...globals.filter((name) => !FOREIGN_CLASS.test(name)).map((name) => `reaches the global class .${name}`),
    ...(/\[class\b|\bcomposes:.*\bfrom\b/.test(css) ? ['reaches the classes of another sheet'] : []),
  ];
}

function faultsOfCode(path: string, code: string, read: (path: string) => string): string[] {
  return [...code.matchAll(/^import (\w+) from '(.*\.module\.css)';$/gm)].flatMap(([, name, sheet]) => {
    if (sheet !== `./${basename(sheet)}`) return [`imports ${sheet}, which belongs to another folder`];
    const known = classesIn(read(join(dirname(path), sheet)));
    const used = [...code.matchAll(new RegExp(`(?<![\\w./'])${name}\\.(\\w+)`, 'g'))].map(([, each]) => each);
    return used.filter((each) => !known.includes(each)).map((each) => `uses .${each}, which ${sheet} lacks`);
  });
}

/** How each file lets one component's styles into another's, if it does. */
export function styleFaults(paths: readonly string[], read: (path: string) => string): string[] {
  return paths.flatMap((path) => {
    const faults = path.endsWith('.css')
      ? faultsOfSheet(path, read(path))
      : faultsOfCode(path, read(path), read);
    return [...new Set(faults)].map((fault) => `${path} ${fault}.`);
  });
}

/** Fails the build unless every component's styles are its own. */
export const ownStyles: Plugin = {
  name: 'own-styles',
  apply: 'build',
  buildStart() {
    const paths = readdirSync('src', { recursive: true, encoding: 'utf8' })
      .filter((path) => /\.(css|tsx?)$/.test(path))
      .map((path) => join('src', path));
    const faults = styleFaults(paths, (path) => (existsSync(path) ? readFileSync(path, 'utf8') : ''));
    if (faults.length > 0) this.error(faults.join('\n'));
  },
};
