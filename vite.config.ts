import react from '@vitejs/plugin-react';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  // Relative addresses let the site be published under any sub-path.
  base: './',
  plugins: [react()],
  envPrefix: 'LEXBOUNDS_PUBLIC_',
  build: { outDir: 'dist/site', license: { fileName: 'licenses.txt' } },
  test: { include: ['src/**/*.test.ts'], setupFiles: ['src/testing/setup.ts'], testTimeout: 60_000 },
});
