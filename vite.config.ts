import { createHash } from 'node:crypto';
import { basename, relative } from 'node:path';
import react from '@vitejs/plugin-react';
import { normalizePath } from 'vite';
import { defineConfig, type Plugin } from 'vitest/config';
import { CODE_LICENCES, licences, withoutTemmlFont } from './src/offline/licences.ts';
import { ownStyles } from './build/styles.ts';
import { serviceWorker, singleFile } from './src/offline/plugins.ts';
import { withPublicAddress } from './src/serve/publicAddress.ts';

const SITE = 'dist/site';
const SLOW_TESTS = 'src/**/*.slow.test.ts';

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
  plugins: [
    react(),
    ownStyles,
    publicAddress,
    withoutTemmlFont,
    mode === 'single' ? singleFile(SITE) : [licences, serviceWorker],
  ],
  css: { modules: { generateScopedName } },
  build: {
    outDir: SITE,
    license: mode !== 'single' && { fileName: CODE_LICENCES },
    // The benchmarks hold the first load to its size when gzipped.
    chunkSizeWarningLimit: 700,
  },
  test: {
    setupFiles: ['src/testing/setup.ts'],
    testTimeout: 60_000,
    maxWorkers: '100%',
    isolate: false,
    css: { include: /\.module\.css$/, modules: { classNameStrategy: 'non-scoped' } },
    projects: [
      { extends: true, test: { name: 'pure', include: ['{src,build}/**/*.test.ts'], exclude: [SLOW_TESTS] } },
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
