import { readFileSync } from 'node:fs';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { parseDeck, printDeck } from '../scenario/deckFile.ts';

const deckOf = (...captions) => ({
  title: 'A',
  slides: captions.map((caption) => ({ caption, picture: {} })),
});
const adding = (caption) => (deck) => ({ ...deck, slides: [...deck.slides, { caption, picture: {} }] });
const stored = (id = '0') => localStorage.getItem(`lexbounds.deck.${id}`);
const store = (text) => localStorage.setItem('lexbounds.deck.0', text);

/** The store of a page that has just been loaded. */
async function load(text) {
  if (text) store(text);
  vi.resetModules();
  return { ...(await import('./decks.ts')), ...(await import('./storage.ts')) };
}

beforeEach(() => localStorage.clear());
afterEach(() => {
  vi.unstubAllGlobals();
  vi.resetModules();
});

test('every change is undone and redone, in storage too, and typing counts as one', async () => {
  const page = await load(printDeck(deckOf('one')));
  const states = [page.currentDeck()];
  for (const change of [
    () => page.changeDeck(adding('two')),
    () => ['B', 'Ba', 'Bag'].forEach((title) => page.changeDeck((deck) => ({ ...deck, title }), 'title')),
    () => page.addDeck(deckOf('other')),
    () => page.deleteDeck(),
    () => page.deleteDeck(),
  ]) {
    change();
    states.push(page.currentDeck());
  }
  expect(stored()).toBeNull();
  for (const state of states.slice(0, -1).reverse()) {
    page.undoInDecks();
    expect(page.currentDeck()).toEqual(state);
  }
  expect(parseDeck(stored())).toEqual(deckOf('one'));
  for (const state of states.slice(1)) {
    page.redoInDecks();
    expect(page.currentDeck()).toEqual(state);
  }
});

test('another tab’s slide survives a change here, and the undoing of that change', async () => {
  const page = await load(printDeck(deckOf('one')));
  store(printDeck(deckOf('one', 'theirs')));
  page.changeDeck(adding('mine'));
  expect(parseDeck(stored())).toEqual(deckOf('one', 'theirs', 'mine'));
  page.undoInDecks();
  expect(parseDeck(stored())).toEqual(deckOf('one', 'theirs'));
});

const broken = { caption: 'two', picture: { universe: '{1' } };

test.each([
  [
    printDeck({ title: 'A', slides: deckOf('one', 'three').slides.toSpliced(1, 0, broken) }),
    2,
    'slide 2 (“two”)',
  ],
  [printDeck(deckOf('one')).slice(0, 60), 0, 'cut short'],
  [JSON.stringify({ lexbounds: 99, ...deckOf('one') }), 0, 'newer version'],
])('damaged draft %# opens with its good slides, and is never overwritten', async (text, good, damage) => {
  const page = await load(text);
  expect(page.currentDeck().slides).toHaveLength(good);
  expect(page.useDecks.getState().drafts[0].damage).toContain(damage);
  page.changeDeck(adding('new'));
  expect(stored()).toBe(text);
  expect((await load()).currentDeck().slides).toHaveLength(good + 1);
});

test('a slide that storage refuses makes the page ask before it is left, until it is stored', async () => {
  const page = await load();
  vi.stubGlobal('localStorage', undefined);
  page.changeDeck(adding('one'));
  expect(page.hasUnstoredWork()).toBe(true);
  vi.unstubAllGlobals();
  page.changeDeck(adding('two'));
  expect(page.hasUnstoredWork()).toBe(false);
  expect(parseDeck(stored()).slides).toHaveLength(2);
});

test.each(['v1', 'v2'])('a draft that release %s stored opens whole', async (version) => {
  const text = readFileSync(`src/testing/pinned/${version}.lecture.json`, 'utf8');
  const page = await load(text);
  const words = ({ slides }) => slides.map(({ picture: _picture, ...rest }) => rest);
  expect(page.useDecks.getState().drafts[0].damage).toBeUndefined();
  expect(words(page.currentDeck())).toEqual(words(JSON.parse(text)));
});
