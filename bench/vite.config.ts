import { defineConfig } from 'vite';

// Bundled for Node, so that what is timed is plain JavaScript with no loader in the way.
export default defineConfig({
  publicDir: false,
  build: { ssr: 'bench/main.ts', outDir: '.cache/bench' },
});
