import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import { closure, ordering, parseModel, parseUniverse, propagate, solve } from '../../index.ts';
import { deckSchema, lectureSchema } from '../../scenario/lecture.ts';
import { CAT_FOOD } from '../../scenario/problems/templates.ts';
import { completeScenario } from '../../scenario/schema.ts';
import { problemOf } from '../../scenario/search.ts';
import { inputsIn } from '../../scenario/stored.ts';
import v1Pictures from '../../testing/pinned/v1.slides.json';
import { termsIn } from '../../ui/glossary/terms.ts';
import { deckOf, LECTURES } from './lectures.ts';
import { exists, lessonSlide, slideOf } from '../slides.ts';
import { LESSONS } from './index.ts';

const lessons = Object.values(LESSONS);
const slides = lessons.flatMap((lesson) => lesson.slides);

test('every slide has an id of its own, which a link can hold', () => {
  const ids = slides.map(({ id }) => id);
  expect(ids).toEqual([...new Set(ids)]);
  expect(ids.filter((id) => !v.is(lectureSchema, { id }))).toEqual([]);
});

test.each(lessons)('“$title” says what it will teach, and ends with a check', ({ slides: own, cover }) => {
  expect(slideOf({ id: own[0].id }).caption).toContain('You will learn');
  expect(slideOf({ id: own.at(-1).id }).answers.filter(({ isRight }) => isRight)).toHaveLength(1);
  expect(own.find(({ id }) => id === cover).picture).toBeDefined();
});

test('the lecture is a deck that can be saved, with a title and notes for every slide', () => {
  const deck = v.parse(deckSchema, deckOf(LECTURES[0]));
  expect(deck.slides[0].kind).toBe('title');
  expect(deck.slides.filter(({ notes }) => !notes)).toEqual([]);
});

describe('no term is used before the slide that sets it in bold', () => {
  function tooEarly(sequence) {
    const defined = new Set();
    return sequence.flatMap(({ title = '', heading, caption, notes = '', answers = [] }) => {
      for (const [, bold] of caption.matchAll(/\*\*(.+?)\*\*/g))
        for (const term of termsIn(bold)) defined.add(term);
      const words = [
        title,
        heading,
        caption,
        notes,
        ...answers.flatMap(({ text, feedback }) => [text, feedback]),
      ];
      return termsIn(words.join('\n'))
        .filter((term) => !defined.has(term))
        .map((term) => `${heading}: ${term}`);
    });
  }

  test('in the lessons', () => {
    expect(tooEarly(slides.map(({ id }) => slideOf({ id })))).toEqual([]);
  });

  test('in the lecture, after its title slide, which quotes the paper’s title', () => {
    expect(tooEarly(deckOf(LECTURES[0]).slides.slice(1))).toEqual([]);
  });

  test('and the check notices a slide out of its place', () => {
    expect(tooEarly([slideOf({ id: 'closure-answer' })])).toContain(
      'From the first member to the last: closure',
    );
  });
});

test('a number in a slide’s words is computed, or else is one that its picture or problem is given', () => {
  const uncomputed = new Proxy({}, { get: () => () => '' });
  const NAMES = /\{.*?\}|⟨.*?⟩|3-SAT|Theorem \d|2011/g;
  // These state a problem, or quote the paper's table, from the data that the next slide is made of.
  const stated = ['cat-food', 'solver', 'steiner', 'golfers', 'paper-found'];
  const typed = slides
    .filter(({ id }) => !stated.includes(id))
    .flatMap(({ id, text, picture = {} }) =>
      (text(uncomputed).replace(NAMES, '').match(/\d+/g) ?? [])
        .filter((number) => !JSON.stringify(picture).match(/\d+/g)?.includes(number))
        .map((number) => `${id}: ${number}`),
    );
  expect(typed).toEqual([]);
});

test('a link to a position of version 1 has a caption only where the picture is still the same', () => {
  const positions = Object.entries(v1Pictures).flatMap(([lesson, pictures]) =>
    pictures.map((picture, slide) => ({ lecture: { lesson, slide }, picture })),
  );
  const kept = positions.filter(({ lecture }) => exists(lecture));
  expect(kept.length).toBeGreaterThan(0);
  for (const { lecture, picture } of kept)
    expect(slideOf(lecture).picture).toEqual(inputsIn(completeScenario(picture)));
});

describe('what the slides say without a number is true of their pictures', () => {
  const inputsAt = (id) => completeScenario(lessonSlide(id).picture);
  const modelOf = (id) => parseModel(problemOf(inputsAt(id).search).text);
  const failsIn = (id) =>
    Object.fromEntries(inputsAt(id).search.racers.map((name) => [name, solve(modelOf(id), name).fails]));
  const closureIn = (id, name) =>
    closure(parseUniverse(inputsAt(id).universe), name, inputsAt(id).orders.set);

  test('a plate repeats a flavour', () => {
    const plates = Object.values(solve(modelOf('plates'), 'SB+CR+VR').solution);
    expect(plates).toHaveLength(CAT_FOOD.pressings.length);
    expect(Math.max(...plates.flat())).toBeGreaterThan(1);
  });

  test.each([
    ['diamond', 'SB'],
    ['exact-beside-diamond', 'LL'],
    ['vl', 'VL'],
    ['lvl-together', 'VLL'],
    ['variety-across-lengths', 'VLL'],
    ['it-depends', 'LVL'],
    ['orders-check', 'VLL'],
  ])('%s is exact in %s', (id, name) => {
    expect(closureIn(id, name).exact).toBe(true);
  });

  test('the user’s turn can be finished with the hint', () => {
    expect(closureIn('your-turn', inputsAt('your-turn').orders.rows[0]).exact).toBe(false);
    expect(closureIn('your-turn', 'order(occ(1, x), colex)').exact).toBe(true);
  });

  test('two disjoint multisets of three are wiped out', () => {
    expect(propagate(parseModel(inputsAt('wiped-out').propagate.model), 'LVL').status).toBe('failed');
  });

  test('propagation removes the block {1,2,3} in LVL, and leaves it in LL', () => {
    const [ll, lvl] = ['LL', 'LVL'].map((name) => propagate(modelOf('two-trees'), name).domains.B1);
    const universe = parseUniverse(inputsAt('why-lvl').universe);
    const [inLL, inLVL] = ['LL', 'LVL'].map((name) => ordering(universe, name).rank);
    expect(inLVL([1, 1, 1])).toBe(inLVL(lvl.upper) + 1n);
    expect(inLL(ll.lower) < inLL([1, 1, 1]) && inLL([1, 1, 1]) < inLL(ll.upper)).toBe(true);
    for (const [name, { lower, upper }] of Object.entries({ LL: ll, LVL: lvl }))
      expect(closureIn('why-lvl', name)).toMatchObject({ lower, upper });
  });

  test('the races are won as the captions say', () => {
    const golfers = failsIn('golfers-race');
    expect(Math.max(golfers.VL, golfers.VLL)).toBeLessThan(Math.min(golfers.LL, golfers.LVL));
    const steiner = failsIn('recomputed');
    expect(Object.keys(steiner).sort((a, b) => steiner[a] - steiner[b])).toEqual([
      'SB+CR+VR',
      'LVL',
      'LL',
      'SB',
    ]);
  });
});
