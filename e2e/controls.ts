// Finds the controls of a page and works one of them, for the random walk.
import { errors } from '@playwright/test';

const CONTROLS = `button, select, input, textarea, summary, [contenteditable], [tabindex="0"],
  [role=button], [role=option], [role=treeitem], [role=gridcell]`;

/** These end a job part of the way, which no address can hold. */
const LEFT_ALONE = /^(Stop|Pause search)$/;

const TEXTS = {
  universe: ['{1,1,2}', '{a:2, b, c}', '{1..4}', '{}', '{1, 2'],
  set: ['|x| = 2', '{1}, {2}', '∅..U in LL', '‖x‖ = 1 or |x| = 3', '', '|x| ='],
  Model: [
    'universe {a:2, b}\nvar A, B\n|A| < |B|\nA ⊆ B',
    'universe {1,2}\nvar A\n|A| = 3',
    'universe {1..3}\nvar B[1..2]\nint k in 0..3\nforall(i in 1..2)(sum(B[i]) = k)\nalldifferent(B)\nminimize k',
    'universe {1}\nint k in 1..4\nk mod 2 = 0',
    'universe {1..3}',
    'universe {1}\nvar A\nA ⊆',
  ],
  other: ['2', '3', '0', '{1}', '|x|', '<b>é</b>', ''],
};

const KEYS = ['ArrowRight', 'ArrowLeft', 'ArrowDown', 'ArrowUp', 'Home', 'End', 'Enter', 'Space', ']'];

const pick = (list, random) => list[Math.floor(random() * list.length)];

/** Runs in the page. An open menu or dialog has the user's attention, so only its controls count. */
function findControls(selector) {
  const within = [...document.querySelectorAll('dialog[open], :popover-open')].at(-1) ?? document;
  return [...within.querySelectorAll(selector)].filter(
    (element) =>
      element.checkVisibility() && !element.matches(':disabled, [inert] *, header nav *, header > button'),
  );
}

/** Runs in the page. Controls of one sort, such as the tiles of a row, get one name. */
function describe(elements) {
  return elements.map((element) => {
    const { localName, type, id, role, ariaLabel, labels, textContent, classList } = element;
    const label = (ariaLabel ?? labels?.[0]?.textContent ?? textContent).normalize('NFKC').trim();
    const isOneOfMany = element instanceof SVGElement || /option|treeitem|gridcell/.test(role);
    const name = isOneOfMany ? `${role} ${classList[0]}` : label.replace(/[\d{].*/, '').slice(0, 30);
    const takesText = element.matches('textarea, [contenteditable], input:is([type=text], :not([type]))');
    const isInHeader = element.closest('#root > header') !== null && !element.closest('[popover]');
    return {
      name: name || localName,
      id,
      isInHeader,
      kind: takesText ? 'text' : localName === 'input' ? type : localName,
    };
  });
}

/** Picks among the least used controls, so that a long walk comes to them all. */
export async function chooseControl(page, uses, random) {
  const elements = await page.evaluateHandle(findControls, CONTROLS);
  // The header is the same in every view, and would take up most of a short walk.
  const takesHeader = random() < 0.3;
  const controls = (await elements.evaluate(describe))
    .map((control, place) => ({ ...control, place }))
    .filter(({ name, isInHeader }) => !LEFT_ALONE.test(name) && (takesHeader || !isInHeader));
  const isInMenu = (await page.locator('dialog[open], :popover-open').count()) > 0;
  const names = [...new Set(controls.map(({ name }) => name))];
  const fewest = Math.min(...names.map((name) => uses.get(name) ?? 0));
  if (isInMenu && (names.length === 0 || random() < (fewest > 0 ? 0.6 : 0.1)))
    return { name: 'the open menu', kind: 'menu' };
  const name = pick(
    names.filter((each) => (uses.get(each) ?? 0) <= fewest + (random() < 0.2 ? 1 : 0)),
    random,
  );
  uses.set(name, (uses.get(name) ?? 0) + 1);
  const control = pick(
    controls.filter((each) => each.name === name),
    random,
  );
  return { ...control, element: await elements.evaluateHandle((all, place) => all[place], control.place) };
}

async function work(page, { element, kind, id, name }, random) {
  if (kind === 'menu') return page.keyboard.press('Escape').then(() => 'closed');
  if (kind === 'select') {
    const values = await element.evaluate(({ options }) =>
      [...options].filter(({ disabled }) => !disabled).map(({ value }) => value),
    );
    return element.selectOption(pick(values, random), { force: true });
  }
  if (kind === 'text' || kind === 'number') {
    const text = pick(TEXTS[id] ?? TEXTS[name] ?? TEXTS.other, random);
    await element.press('ControlOrMeta+A');
    await (text ? page.keyboard.insertText(text) : page.keyboard.press('Delete'));
    return JSON.stringify(text);
  }
  if (/^(range|div|section)$/.test(kind) && random() < 0.7) {
    const key = pick(KEYS, random);
    return element.press(key).then(() => key);
  }
  // A drawn radio button or switch is hidden under its label.
  if (/^(radio|checkbox|file)$/.test(kind)) await element.evaluate((input) => input.click());
  else {
    await element.evaluate((target) => target.scrollIntoView({ block: 'center', inline: 'center' }));
    await element.click({ force: true });
  }
  return 'clicked';
}

/** Returns what was done. A redraw may have taken the control away since it was found. */
export async function operate(page, control, random) {
  try {
    return await work(page, control, random);
  } catch (error) {
    if (
      error instanceof errors.TimeoutError ||
      !/not attached|not visible|outside of the viewport/.test(error.message)
    )
      throw error;
    return 'out of reach';
  }
}
