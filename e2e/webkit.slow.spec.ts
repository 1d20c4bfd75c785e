import { scenarioOf } from '../src/scenario/link.ts';
import { LECTURES } from '../src/slides/content/lectures.ts';
import { expect, linkTo } from './app.ts';
import { KEYS, test } from './webkit.ts';

const named = (name) => `//button[normalize-space() = "${name}" or @aria-label = "${name}"]`;

const INTEGERS = 'universe {1,2}\nvar X\nint k in 0..9\nsum(X) = k';
const FORMULA = { kind: 'text', caption: 'So $x \\preceq y$.', markdown: true, picture: {} };

/** Each view, and something that it says once its work is done. */
const VIEWS = [
  [{ orders: { set: '{1}, {2,2}' } }, 'VL captures S exactly'],
  [{ orders: { set: '{1}, {2,2}', layout: 'table' } }, 'Size of the closure'],
  [{ orders: { layout: 'lattice' } }, 'a diamond under ⊆'],
  [{ orders: { layout: 'density' } }, 'Click a strip to zoom in'],
  [{ orders: { own: [{ name: 'Heavy', definition: 'order(sum(x), lex)' }], building: 0 } }, 'Key 1'],
  [{ tab: 'compare' }, 'LVL (length, variety, lex) is more compact than LL'],
  [{ tab: 'compare', compare: { section: 'propositions' } }, 'Proposition 4'],
  [{ tab: 'compare', compare: { section: 'experiment' } }, 'The ringed domain'],
  [{ tab: 'compare', compare: { section: 'map' } }, 'is tighter'],
  [{ tab: 'propagate', propagate: { step: 6 } }, 'drops to {1,1,1}'],
  [{ tab: 'search' }, 'LVL finishes with 281 fails, against 647 for LL.'],
  [{ tab: 'propagate', propagate: { model: INTEGERS, step: 1 } }, 'step 1 of'],
  [{ tab: 'search', search: { model: INTEGERS, mode: 'all' } }, 'all 4 solutions'],
  [{ tab: 'search', search: { section: 'replay' } }, 'saves 604 of LL’s 647 fails'],
  [{ tab: 'search', search: { section: 'gallery' } }, 'Template design'],
  [{ tab: 'search', search: { section: 'tables' } }, 'Run a cell'],
  [{ tab: 'theorems' }, 'makes the formula true'],
  [{ tab: 'theorems', theorems: { theorem: 2 } }, '12 values, 8 let in'],
  [{ tab: 'exercises' }, 'has 5 exercises'],
  [{ tab: 'lessons' }, 'A lecture of'],
  [{ tab: 'lessons', lecture: { deck: { title: 'Maths', slides: [FORMULA] }, slide: 0 } }, 'x⪯y'],
];

test('in WebKit, each view answers the pointer and the keys, and a figure is exported', async ({
  webkit,
}) => {
  const { click, evaluate, press, reads } = webkit;
  const holds = (script) => expect.poll(() => evaluate(script), String(script)).toBeTruthy();
  await webkit.resize(1366, 900);
  await webkit.goto(linkTo({ orders: { set: '{1}, {2,2}' } }));
  await evaluate(() => {
    window.errors = [];
    addEventListener('error', ({ message }) => errors.push(message));
    addEventListener('unhandledrejection', ({ reason }) => errors.push(String(reason)));
    // The file is kept in the page, since a download would open the browser's own dialog.
    HTMLAnchorElement.prototype.click = function () {
      Object.assign((window.saved = new Image()), { src: this.href });
    };
  });

  await click('//*[@role="option" and @aria-label="{2,3}, extra value"]');
  await reads('3 members.');
  await press(KEYS.Control, 'z');
  await reads('2 members.');

  await click(named('More'));
  await click(named('Export'));
  for (const format of ['SVG', 'PNG']) {
    await click(named(format));
    await reads(`as ${format}.`, 'header');
    await holds(() => saved.complete && saved.naturalWidth);
    const ink = await evaluate(() => {
      const context = new OffscreenCanvas(400, 200).getContext('2d');
      context.drawImage(saved, 0, 0, 400, 200);
      const { data } = context.getImageData(0, 0, 400, 200);
      return data.filter((red, i) => i % 4 === 0 && data[i + 3] > 0 && data[i + 2] - red > 60).length;
    });
    expect(ink, `blue pixels in the ${format}`).toBeGreaterThan(100);
  }
  await press(KEYS.Escape);
  await holds(() => !document.querySelector(':popover-open'));
  await click(named('Copy link'));
  await holds(() => document.querySelector(':popover-open input[readonly]'));
  const link = await evaluate(() => document.querySelector(':popover-open input[readonly]').value);
  expect(scenarioOf(link).orders.set).toBe('{1}, {2,2}');

  await click(named('Compare'));
  await reads('LVL (length, variety, lex) is more compact than LL');
  await holds(() => !document.querySelector(':popover-open'));

  await click(named('Propagate'));
  await reads('step 0 of 10');
  for (let i = 0; i < 6; i++) await press(KEYS.ArrowRight);
  await reads('drops to {1,1,1}');
  await click('//*[@aria-label="Model"]/*[last()]');
  await press(KEYS.Control, KEYS.End);
  await press('?');
  await reads('Line 7', '[role=alert]');
  await press(KEYS.Control, 'z');
  await holds(() => !document.querySelector('[role=alert]'));
  await click(named('Model actions'));
  await click(named('Reference'));
  await click('//dialog//button[contains(., "alldifferent")]');
  await reads('var B[1..n]alldifferent(B)');
  await press(KEYS.Control, 'z');
  await reads('The paper’s network');
  // Undo has also taken back the choice of a model, so Search keeps its own.

  await click(named('Search'));
  await reads('LVL finishes with 281 fails, against 647 for LL.');

  await click(named('Lessons'));
  await click(named('Exercises'));
  await click('//input[@type="radio"]/ancestor::label[.//*[local-name()="svg"]]');
  await click(named('Check'));
  await holds(() =>
    /Right|Not yet/.test(document.querySelector('[data-exercise] [role=status]').textContent),
  );

  // An iPhone has no full screen for a page.
  await evaluate(() => delete Element.prototype.requestFullscreen);
  await click(named('Lessons'));
  await click(named('Present'));
  const [{ slides }] = LECTURES;
  await reads(slides[0].heading);
  await press('?');
  await reads('ask the room', 'dialog[open]');
  await press(KEYS.Escape);
  await holds(() => !document.querySelector('dialog[open]'));
  await press('b');
  await holds(() => document.querySelector('dialog[aria-label^=Blank][open]'));
  await press('b');
  await press(KEYS.PageDown);
  await reads(slides[1].heading);
  await press(KEYS.Escape);
  await reads('Copy link', 'header');
  expect(await evaluate(() => errors)).toEqual([]);
});

test('in WebKit, each view fits a phone, and no field makes an iPhone zoom in', async ({ webkit }) => {
  // The browser's window cannot be as narrow as a phone, but a frame can.
  await webkit.goto('licenses/code.txt');
  await webkit.evaluate(
    () => (document.body.innerHTML = '<iframe src="../" width="360" height="700"></iframe>'),
  );
  await webkit.enterFrame(0);
  await webkit.reads('Set S');
  for (const [scenario, says] of VIEWS) {
    await webkit.evaluate((link) => void (location.hash = link.slice(2)), linkTo(scenario));
    await webkit.reads(says);
    if (scenario.tab === 'propagate') await webkit.reads('var X');
    const faults = await webkit.evaluate(() => ({
      overflow: Math.max(0, document.documentElement.scrollWidth - innerWidth),
      alerts: document.querySelectorAll('[role=alert]').length,
      smallFields: [...document.querySelectorAll('input, select, textarea, [contenteditable]')]
        .filter((field) => !/^(range|checkbox|radio|file)$/.test(field.type))
        .filter((field) => parseFloat(getComputedStyle(field).fontSize) < 16)
        .map(
          (field) => `${field.localName} ${field.ariaLabel ?? field.id} ${getComputedStyle(field).fontSize}`,
        ),
    }));
    expect.soft(faults, says).toEqual({ overflow: 0, alerts: 0, smallFields: [] });
  }
});
