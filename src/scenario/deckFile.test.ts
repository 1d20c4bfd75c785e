import { expect, test } from 'vitest';
import { parseDeck, printDeck } from './deckFile.ts';
import { LINK_VERSION, seal } from './envelope.ts';
import { fragmentOf, scenarioOf } from './link.ts';
import { completeScenario } from './schema.ts';

const DECK = {
  title: '<b>Week 3</b>',
  slides: [
    { caption: 'thé & 茶', picture: { universe: '{thé, 茶:2}' } },
    { caption: '', picture: { tab: 'propagate', propagate: { step: 6 } } },
  ],
};

test('a deck survives a file and a link', () => {
  expect(parseDeck(printDeck(DECK))).toEqual(DECK);
  const scenario = completeScenario({ lecture: { deck: DECK, slide: 1 } });
  expect(scenarioOf(fragmentOf(scenario))).toEqual(scenario);
});

test('every truncation of a file is refused', () => {
  const text = printDeck(DECK).trimEnd();
  for (let length = 0; length < text.length; length++)
    expect(() => parseDeck(text.slice(0, length))).toThrow(/cut short/);
});

test.each([
  ['null', /not a Lexbounds lecture/],
  [JSON.stringify({ ...DECK, lexbounds: LINK_VERSION + 1 }), /newer version/],
  [printDeck({ ...DECK, slides: [{ caption: '', picture: { universe: '{1' } }] }), /damaged/],
  [
    printDeck({ ...DECK, slides: [{ caption: '', picture: { lecture: { deck: DECK, slide: 0 } } }] }),
    /damaged/,
  ],
])('file %# is refused with its cause', (text, message) => expect(() => parseDeck(text)).toThrow(message));

test.each([
  [{ slides: [...DECK.slides, { caption: '', picture: { universe: '{1' } }] }, 'slide 3 cannot be read'],
  [{ slides: [DECK.slides[0], { caption: 7, picture: {} }] }, 'slide 2 cannot be read'],
  [{ slides: [null] }, 'slide 1 cannot be read'],
  [{ slides: [null, DECK.slides[0], { heading: 'Bags' }] }, 'slides 1 and 3 (“Bags”) cannot be read'],
  [{ slides: Array(101).fill(DECK.slides[0]) }, 'it has more than 100 slides'],
  [{ title: 7 }, 'its title cannot be read'],
])('damaged file %# says where the damage is', (damage, place) => {
  expect(() => parseDeck(printDeck({ ...DECK, ...damage }))).toThrow(place);
});

test('a link to a slide that its deck lacks is damaged', () => {
  expect(() => scenarioOf(seal(JSON.stringify({ lecture: { deck: DECK, slide: 2 } })))).toThrow(/damaged/);
});
