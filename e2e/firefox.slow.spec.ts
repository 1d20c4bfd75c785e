import { launch } from 'puppeteer-core';
import { LESSONS } from '../src/slides/content/index.ts';
import { expect, linkTo, test } from './app.ts';
import { findFirefox } from './browser.ts';

const executablePath = findFirefox();

// Playwright drives only its own build of Firefox, so this uses Puppeteer.
test('the main path of each tab works in Firefox', async ({ baseURL }) => {
  test.skip(!executablePath, 'Firefox is not installed');
  test.slow();
  const browser = await launch({
    browser: 'firefox',
    executablePath,
    defaultViewport: { width: 1440, height: 900 },
    // Its own background traffic stays off, so the test talks to the local server alone.
    extraPrefsFirefox: {
      'network.dns.disabled': true,
      'network.captive-portal-service.enabled': false,
      'network.connectivity-service.enabled': false,
    },
  });
  try {
    const page = await browser.newPage();
    const errors = [];
    page.on('pageerror', (error) => errors.push(error.message));
    const reads = (text) =>
      expect.poll(() => page.$eval('main', (main) => main.textContent).catch(() => '')).toContain(text);
    const press = (name) =>
      page.locator(`::-p-xpath(//button[normalize-space() = "${name}" or @aria-label = "${name}"])`).click();

    await page.goto(new URL(linkTo({ orders: { set: '{1}, {2,2}' } }), baseURL).href);
    await page.locator('[role=option][aria-label="{2,3}, extra value"]').click();
    await reads('VL captures S exactly');
    await press('Layout');
    await press('Table');
    await reads('Size of the closure');

    await press('Compare');
    await reads('LVL (length, variety, lex) is more compact than LL');
    await press('Experiment');
    await reads('The ringed domain');

    await press('Propagate');
    await reads('step 0 of 10');
    for (let i = 0; i < 6; i++) await page.keyboard.press('ArrowRight');
    await reads('drops to {1,1,1}');

    await press('Search');
    await reads('LVL finishes with 281 fails, against 647 for LL.');

    await press('Lessons');
    const [{ title, slides }] = Object.values(LESSONS);
    await page.locator('[aria-label=Lessons] li button').click();
    await reads(slides[0].heading);
    await reads(`${title} 1 of`);
    await page.keyboard.press('PageDown');
    await reads(slides[1].heading);
    expect(errors).toEqual([]);
  } finally {
    await browser.close();
  }
});
