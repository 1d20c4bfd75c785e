// Holds a search to brute force.
import { expect } from 'vitest';
import { parseModel } from '../language/model.ts';
import { parseRepresentation } from '../representations/representation.ts';
import { Search } from '../solver/search/search.ts';
import { asSortedText, optimumOf, solutionsOf } from './models.ts';
import { replayByBruteForce } from './replay.ts';

export function start(text, name, options = {}) {
  const model = parseModel(text);
  return new Search(model, parseRepresentation(name, model.universe), options);
}

/** A search pauses after a fixed number of tuples, so its slices count its work on any machine. */
export function inSlices(search) {
  let slices = 1;
  while (search.run(0).status === 'running')
    if (++slices > 10_000) throw new Error('The search does not end.');
  return { ...search.progress(), slices };
}

/** Checks every solution and the optimum, and gives the counts of both searches. */
export function checkAnswers(random, name, options) {
  const expected = solutionsOf(random, name);
  const found = [];
  const all = start(random.text, name, {
    ...options,
    mode: 'all',
    onSolution: ({ values }) => found.push(values),
  }).run();
  expect(asSortedText(found)).toEqual(asSortedText(expected));
  expect([all.status, all.solutions]).toEqual([
    expected.length > 0 ? 'satisfied' : 'unsatisfiable',
    expected.length,
  ]);

  const best = start(random.optimising, name, options).run();
  expect(best.status).toBe(expected.length > 0 ? 'optimal' : 'unsatisfiable');
  expect(best.best?.objective).toBe(optimumOf(random, expected));
  if (best.best) expect(expected).toContainEqual(best.best.values);
  return [all, best].map(({ nodes, fails, solutions }) => ({ nodes, fails, solutions }));
}

/** Checks the fails and nodes of branch and bound, with a search for each of `tunings`. */
export function checkTree(random, name, options, tunings = [options.tuning]) {
  const { counts, nodes } = replayByBruteForce(random, name, name, 'best', options);
  for (const tuning of tunings)
    expect(inSlices(start(random.optimising, name, { ...options, tuning }))).toMatchObject({
      fails: counts.fails,
      nodes,
    });
}

/** Settings under which revisions run out of work. */
export const STARVED = [
  { mostRanked: 0, revisionLimit: 0 },
  { mostRanked: 0, revisionLimit: 600 },
  { mostTuples: 0, revisionLimit: 0 },
  { mostTuples: 8, revisionLimit: 600 },
];
