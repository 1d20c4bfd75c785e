import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import { closure, ordering, parseModel, parseUniverse, propagate, solve } from '../../index.ts';
import { deckSchema, lectureSchema } from '../../scenario/lecture.ts';
import { CAT_FOOD } from '../../scenario/problems/templates.ts';
import { completeScenario } from '../../scenario/schema.ts';
import { problemOf } from '../../scenario/search.ts';
import { inputsIn } from '../../scenario/stored.ts';
import v1Pictures from '../../testing/pinned/v1.slides.json';
import releasedIds from '../../testing/pinned/v2.slideIds.json';
import { termsIn } from '../../ui/glossary/terms.ts';
import { deckOf, LECTURES } from './lectures.ts';
import { exists, lessonSlide, slideOf } from '../slides.ts';
import { PAPER_ORDER_NAMES } from './facts.ts';
import { LESSONS } from './index.ts';
import { VERSION_1_SLIDES } from './version1.ts';

const lessons = Object.values(LESSONS);
const slides = lessons.flatMap((lesson) => lesson.slides);

test('every slide has an id of its own, which a link can hold', () => {
  const ids = slides.map(({ id }) => id);
  expect(ids).toEqual([...new Set(ids)]);
  expect(ids.filter((id) => !v.is(lectureSchema, { id }))).toEqual([]);
});

test.each(lessons)('“$title” asks at least twice, and ends with a check', ({ slides: own, cover }) => {
  expect(own.filter(({ prediction, task }) => prediction ?? task).length).toBeGreaterThanOrEqual(2);
  expect(slideOf({ id: own.at(-1).id }).answers.filter(({ isRight }) => isRight)).toHaveLength(1);
  expect(own.find(({ id }) => id === cover).picture).toBeDefined();
});

test('a slide asks a question only if it takes an answer', () => {
  const unanswerable = slides.filter(({ prediction, task, answers }) => !(prediction ?? task ?? answers));
  expect(unanswerable.filter(({ id }) => /\?|predict/i.test(slideOf({ id }).caption))).toEqual([]);
});

test('the path is no longer than the released one, and the lectures fit their minutes', () => {
  expect(slides.length).toBeLessThanOrEqual(releasedIds.length);
  // A slide may take a minute, and the title takes none.
  for (const lecture of LECTURES) expect(lecture.slides.length - 1).toBeLessThanOrEqual(lecture.minutes);
  const long = LECTURES[1].slides.map(({ id }) => id);
  expect(long.indexOf('fano')).toBeLessThan(long.indexOf('multiset'));
});

test('every released id opens a slide', () => {
  expect(releasedIds).toHaveLength(81);
  expect(releasedIds.filter((id) => !exists({ id }))).toEqual([]);
  expect(slideOf({ id: 'closure-answer' }).id).toBe('closure-question');
});

test('the lecture is a deck that can be saved, with a title and notes for every slide', () => {
  const deck = v.parse(deckSchema, deckOf(LECTURES[0]));
  expect(deck.slides[0].kind).toBe('title');
  expect(deck.slides.filter(({ notes }) => !notes)).toEqual([]);
});

describe('no term is used before the slide that sets it in bold', () => {
  /** All that a slide's prediction can say: its prompt, its reason, and its objection to each option. */
  function predictionWords(id) {
    const { prediction, picture } = lessonSlide(id);
    if (!prediction) return [];
    const { prompt, options, board, key } = prediction.ask(completeScenario(picture));
    const { reason, objection, solution } = key();
    const guesses =
      { bounds: [board.start], sequence: [solution.toReversed()] }[board.kind] ?? options.map((_, i) => [i]);
    return [prompt, reason, prediction.moral, ...guesses.map(objection), ...options.map(({ note }) => note)];
  }

  function tooEarly(sequence) {
    const defined = new Set();
    return sequence.flatMap(({ title = '', heading, caption, notes = '', answers = [], lessonPicture }) => {
      for (const [, bold] of caption.matchAll(/\*\*(.+?)\*\*/g))
        for (const term of termsIn(bold)) defined.add(term);
      const words = [
        title,
        heading,
        caption,
        notes,
        ...(lessonPicture ? predictionWords(lessonPicture) : []),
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

  test.each(LECTURES)('in “$title”, after the slide that quotes the paper’s title', (lecture) => {
    expect(tooEarly(deckOf(lecture).slides.slice(1))).toEqual([]);
  });

  test('and the check notices a slide out of its place', () => {
    expect(tooEarly([slideOf({ id: 'variety-question' })])).toContain('Now fix the variety: closure');
  });
});

test('a number in a slide’s words is computed, or else is one that its picture or problem is given', () => {
  const uncomputed = new Proxy({}, { get: () => () => '' });
  const NAMES = /\{.*?\}|⟨.*?⟩|3-SAT|Theorem \d|2011/g;
  // These state a problem, from the data that their pictures are made of.
  const stated = ['plates', 'golfers'];
  const typed = slides
    .filter(({ id }) => !stated.includes(id))
    .flatMap(({ id, text, picture = {} }) =>
      (text(uncomputed).replace(NAMES, '').match(/\d+/g) ?? [])
        .filter((number) => !JSON.stringify(picture).match(/\d+/g)?.includes(number))
        .map((number) => `${id}: ${number}`),
    );
  expect(typed).toEqual([]);
});

test('a position of version 1 that had a slide still has one, with the same picture unless it was replaced', () => {
  const positions = Object.entries(v1Pictures).flatMap(([lesson, pictures]) =>
    pictures.map((picture, slide) => ({ lecture: { lesson, slide }, picture })),
  );
  const opened = positions.filter(({ lecture }) => exists(lecture));
  const idAt = ({ lesson, slide }) => VERSION_1_SLIDES[lesson][slide];
  expect(opened.map(({ lecture }) => idAt(lecture))).toEqual(
    positions.map(({ lecture }) => idAt(lecture)).filter((id) => releasedIds.includes(id)),
  );
  const kept = opened.filter(({ lecture }) => slideOf(lecture).id === idAt(lecture));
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
    ['exact', 'VLL'],
    ['length-question', 'LVL'],
    ['suits-subsets', 'SB'],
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

  test('subset bounds beat every order on the boxes, and on a rule about one count', () => {
    const model = parseModel(inputsAt('boxes-race').search.model);
    const fails = (name) => solve(model, name, { mode: 'all' }).fails;
    for (const name of PAPER_ORDER_NAMES) {
      expect(fails(name)).toBeGreaterThan(fails('SB'));
      expect(closureIn('suits-subsets', name).exact).toBe(false);
    }
  });

  test('exact propagation fails less than quick on the equal sums', () => {
    const { model, mode } = inputsAt('exact-cost').search;
    const [exact, quick] = ['exact', 'quick'].map((propagation) =>
      solve(parseModel(model), 'LL', { mode, propagation }),
    );
    expect(exact.fails).toBeLessThan(quick.fails);
  });

  test('the order by total makes change with no guess', () => {
    const { model, mode, racers } = inputsAt('change-race').search;
    expect(solve(parseModel(model), racers[0], { mode }).nodes).toBe(1);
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
