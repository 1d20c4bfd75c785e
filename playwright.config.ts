import { defineConfig } from '@playwright/test';
import { launchOptions } from './e2e/browser.ts';

const SLOW_TESTS = '*.slow.spec.ts';
const EXPECT_MS = Number(process.env.EXPECT_MS ?? 30_000);

export default defineConfig({
  testDir: 'e2e',
  projects: [
    { name: 'quick', testIgnore: SLOW_TESTS },
    { name: 'slow', testMatch: SLOW_TESTS },
  ],
  fullyParallel: true,
  workers: 2,
  forbidOnly: Boolean(process.env.CI),
  reporter: 'dot',
  // These end a test that is stuck. They are long enough that a busy machine does not reach them.
  timeout: 180_000,
  expect: { timeout: EXPECT_MS, toPass: { timeout: EXPECT_MS } },
  // A service worker would answer requests before `page.route` saw them. The offline tests allow it.
  use: {
    serviceWorkers: 'block',
    reducedMotion: 'reduce',
    viewport: { width: 1440, height: 900 },
    launchOptions: await launchOptions(),
  },
  webServer: {
    // Any free port, so that the tests can run beside `npm start` or each other.
    command: 'node dist/lib/serve/main.js --port 0 --no-open',
    env: { LEXBOUNDS_PUBLIC_URL: '' },
    wait: { stdout: /Lexbounds is at (?<playwright_test_base_url>\S+)/ },
  },
});
