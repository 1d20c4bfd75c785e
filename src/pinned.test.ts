// Links and files as each version made them, with what they mean. Add to this, and change nothing in it.
import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { runExperiment } from './analysis/experiment.ts';
import { closure, parseModel, parseUniverse, printMultiset, solve } from './index.ts';
import { parseRepresentation } from './representations/representation.ts';
import { parseDeck } from './scenario/deckFile.ts';
import { scenarioOf } from './scenario/link.ts';
import { problemOf } from './scenario/search.ts';
import { restoredInputs } from './scenario/stored.ts';
import { tracePropagation } from './solver/stepper/run.ts';
import v1 from './testing/pinned/v1.json';
import v2 from './testing/pinned/v2.json';
import { exercisesOf } from './exercises/generate.ts';
import { VERSION_1_SLIDES } from './slides/content/version1.ts';

const isRecord = (value) => value?.constructor === Object;

function overlaid(base, top) {
  if (!isRecord(base) || !isRecord(top)) return top;
  return {
    ...base,
    ...Object.fromEntries(Object.keys(top).map((key) => [key, overlaid(base[key], top[key])])),
  };
}

describe('version 1', () => {
  const open = (name) => scenarioOf(v1.links[name].link);

  test.each(Object.keys(v1.links))('the link to %s opens whole, with the defaults of its day', (name) => {
    expect(open(name)).toMatchObject(overlaid(v1.defaults, v1.links[name].holds));
  });

  test('a saved lecture opens whole', () => {
    const { title, slides } = parseDeck(readFileSync('src/testing/pinned/v1.lecture.json', 'utf8'));
    const { lecture: _lecture, frame: _frame, ...picture } = v1.defaults;
    expect(title).toBe('Week 4: <lex> bounds');
    expect(slides.map(({ caption }) => caption)).toEqual([
      'Which order is exact?',
      'Now propagate: X ∩ Y = Z',
    ]);
    expect(slides.map((slide) => restoredInputs(slide.picture))).toMatchObject([
      overlaid(picture, { ask: true, orders: { set: '|x| = 3' } }),
      overlaid(picture, { tab: 'propagate', propagate: { step: 4 } }),
    ]);
  });

  test('every slide that a link can name by its position has an id', () => {
    for (const [name, slides] of Object.entries(v1.lessons))
      expect(VERSION_1_SLIDES[name]).toHaveLength(slides);
  });

  test('its captions are plain text', () => {
    const { slides } = parseDeck(readFileSync('src/testing/pinned/v1.lecture.json', 'utf8'));
    expect(slides.map(({ markdown }) => markdown)).toEqual([undefined, undefined]);
  });

  function stepsOf(name) {
    const { model, main, choices } = open(name).propagate;
    const { steps } = tracePropagation(parseModel(model), parseRepresentation(main), { choices });
    return steps.map((step) => `${step.arc ?? step.decision.kind}:${step.sizeAfter ?? step.kind}`).join(' ');
  }

  test('a step number names the same step, as arc and size left', () => {
    expect(stepsOf('the paper’s propagation')).toEqual('0:10 1:10 2:10 3:3 2:3 4:3 0:3 5:3 1:3 6:3');
    expect(stepsOf('choices in a propagation')).toEqual(
      '3:7 0:23 1:23 2:7 4:23 5:23 split:10 0:10 1:22 2:7 4:10 5:22 splitCount:22 fix:1 0:1 1:9 2:5 3:5 4:1 5:8 0:1 1:8 2:4 3:3 0:1 1:5 2:3 4:1 5:5',
    );
  });

  test('two representations keep their own pace, in a link and on a slide', () => {
    const { slides } = parseDeck(readFileSync('src/testing/pinned/v1.lecture.json', 'utf8'));
    const pictures = [open('the paper’s propagation'), restoredInputs(slides[1].picture), open('a race')];
    expect(pictures.map(({ propagate }) => propagate.together)).toEqual([false, false, true]);
  });

  test('a node number names a node of the same tree', () => {
    const { search } = open('a race');
    const model = parseModel(problemOf(search).text);
    expect(search.racers.map((name) => solve(model, name).nodes)).toEqual([601, 281, 693]);
  });

  test('a random domain has the same members', () => {
    const { universe, orders } = open('a random domain');
    expect(closure(parseUniverse(universe), 'LL', orders.set)).toEqual({
      exact: false,
      lower: [0, 0, 4, 8, 10],
      members: 217n,
      size: 8132n,
      upper: [10, 10, 2, 0, 0],
    });
  });

  test('an experiment’s chosen point is the same domain', () => {
    const { universe, compare } = open('an experiment');
    const { holdLength: length, holdVariety: variety, point } = compare;
    const { trials } = runExperiment({ ...compare, universe: parseUniverse(universe), length, variety });
    expect([trials[point[0]].text, trials.at(-1).text]).toEqual([
      '|x| = 1 and random(761392, x) < 70',
      '|x| ≤ 4 and random(330203, x) < 70',
    ]);
  });

  test('a seed sets the same exercises', () => {
    const answers = exercisesOf(open('exercises').exercises).map(
      ({ universe, options, solution }) =>
        `${printMultiset(universe.counts, universe)}: ${solution.map((i) => options[i].name).join(' ')}`,
    );
    expect(answers).toEqual([
      '{1,2,2,3,3,4}: {1,2,3}',
      '{1,1,1,2,2,3}: {1,1,1,2,2}',
      '{1,2,2,2,3}: {1,3} {1,2}',
      '{1,1,2,3,3}: LVC VLC',
      '{1,1,1,2,3,3}: {3}',
    ]);
  });
});

describe('version 2', () => {
  test.each(Object.keys(v2.links))('the link to %s opens whole', (name) => {
    expect(scenarioOf(v2.links[name].link)).toMatchObject(v2.links[name].holds);
  });
});

describe('version 3', () => {
  const links = readdirSync('src/testing/pinned')
    .filter((name) => /^v3\.\w+\.json$/.test(name))
    .flatMap((name) => JSON.parse(readFileSync(`src/testing/pinned/${name}`, 'utf8')));

  test.each(links)('the link to $title opens whole', ({ link, means }) => {
    expect(link).toMatch(/^#v3-/);
    expect(scenarioOf(link)).toMatchObject(means);
  });
});
