import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { basename, relative } from 'node:path';
import react from '@vitejs/plugin-react';
import { normalizePath } from 'vite';
import { defineConfig, type Plugin } from 'vitest/config';
import { serviceWorker, singleFile } from './src/offline/plugins.ts';
import { withPublicAddress } from './src/serve/publicAddress.ts';

const SITE = 'dist/site';
const SLOW_TESTS = 'src/**/*.slow.test.ts';
const FONTS = {
  inter: '@fontsource-variable/inter',
  'dejavu-sans': '@fontsource/dejavu-sans',
  'noto-sans-math': '@fontsource/noto-sans-math',
};

/** The fonts may be passed on only with their licences. */
const fontLicences: Plugin = {
  name: 'font-licences',
  generateBundle() {
    for (const [name, from] of Object.entries(FONTS)) {
      const source = readFileSync(`node_modules/${from}/LICENSE`);
      this.emitFile({ type: 'asset', fileName: `licenses/${name}.txt`, source });
    }
  },
};

const publicAddress: Plugin = {
  name: 'public-address',
  transformIndexHtml: (html) => withPublicAddress(html, process.env.LEXBOUNDS_PUBLIC_URL),
};

/** The class `row` of `Tree.module.css` becomes `Tree_row_1a2b`, which says where it is from in a browser's inspector. */
function generateScopedName(name: string, file: string): string {
  const [path] = file.split('?');
  const hash = createHash('sha256')
    .update(normalizePath(relative('.', path)))
    .digest('hex');
  return `${basename(path, '.module.css')}_${name}_${hash.slice(0, 4)}`;
}

export default defineConfig(({ mode }) => ({
  // Relative addresses let the site be published under any sub-path.
  base: './',
  plugins: [react(), publicAddress, mode === 'single' ? singleFile(SITE) : [fontLicences, serviceWorker]],
  css: { modules: { generateScopedName } },
  build: { outDir: SITE, license: mode !== 'single' && { fileName: 'licenses/code.txt' } },
  test: {
    setupFiles: ['src/testing/setup.ts'],
    testTimeout: 60_000,
    maxWorkers: '100%',
    isolate: false,
    css: { include: /\.module\.css$/, modules: { classNameStrategy: 'non-scoped' } },
    projects: [
      { extends: true, test: { name: 'pure', include: ['src/**/*.test.ts'], exclude: [SLOW_TESTS] } },
      {
        extends: true,
        test: {
          name: 'dom',
          include: ['src/**/*.test.tsx'],
          environment: 'happy-dom',
          setupFiles: ['src/testing/setupDom.ts'],
        },
      },
      { extends: true, test: { name: 'slow', include: [SLOW_TESTS], testTimeout: 600_000 } },
    ],
  },
}));
