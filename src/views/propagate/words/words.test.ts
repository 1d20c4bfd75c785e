import { expect, test } from 'vitest';
import { completeScenario } from '../../../scenario/schema.ts';
import { EXAMPLE_MODELS } from '../../../scenario/models.ts';
import { whyGone } from '../../../solver/stepper/explain.ts';
import { candidatesAt, momentsOf } from '../moment.ts';
import { lastTick, runsIfSmall } from '../runs.ts';
import { goneSentence, hereSentence } from './answers.ts';
import { endingOf } from './ending.ts';
import { headlineOf } from './headline.ts';
import { decisionText } from './phrases.ts';
import { storyOf, supportsSentence } from './story.ts';

const runsOf = (propagate) => runsIfSmall(completeScenario({ propagate }).propagate);
const at = (step, propagate) => momentsOf(runsOf(propagate), step);
const atEnd = (propagate) => at(lastTick(runsOf(propagate)), propagate);

test('a value that breaks a choice is not called solved', () => {
  const moments = atEnd({
    model: 'universe {1:2, 2:2}\nvar A\n|A| = 2',
    choices: [
      { kind: 'split', at: 1, variable: 0, value: [2, 0], order: 'LVL', keep: 'lower' },
      { kind: 'fix', at: 2, variable: 0, value: [1, 1] },
    ],
  });
  expect(moments.map((moment) => endingOf(moment, true).text)).toEqual([
    'Failed: no solution with your choices',
    'No solution: A = {1,2} breaks your choice A ⪯ {1,1} in LVL',
  ]);
  expect(headlineOf(moments, moments[0], true)).toContain('LL keeps a value that breaks your choice');
  expect(hereSentence(moments[1], 0, [1, 1], [])).toContain('It breaks your choice A ⪯ {1,1} in LVL');
});

test('a value that keeps every choice is solved', () => {
  const choices = [{ kind: 'fix', at: 1, variable: 0, value: [1, 1] }];
  const moments = atEnd({ model: 'universe {1:2, 2:2}\nvar A\n|A| = 2', choices });
  for (const moment of moments) expect(endingOf(moment, true).text).toMatch(/^Solved/);
});

test('subset bounds on sets speak of membership', () => {
  const [moment] = at(2, { model: 'universe {1..3}\nvar X, Y\n2 ∈ X\nY ⊇ X', main: 'SB' });
  expect(storyOf(moment).sentences).toEqual([
    '2 ∉ Y has no support: no X within its bounds makes Y ⊇ X hold. So 2 ∈ Y, supported by Y = {2} and X = {2}.',
  ]);
  expect(goneSentence(moment, 1, whyGone(moment.trace, 2, 1, [1, 0, 0]))).toContain('From then on, 2 ∈ Y.');
  const split = { kind: 'splitCount', variable: 0, element: 0, count: 0 };
  expect(['lower', 'upper'].map((keep) => decisionText(moment.model, { ...split, keep }))).toEqual([
    '1 ∉ X',
    '1 ∈ X',
  ]);
});

test('a wipe-out at a node is not said of the whole model', () => {
  const moments = atEnd({
    model: 'universe {1}\nvar X\n|X| = 1',
    beside: null,
    node: { decisions: ['X = ∅'] },
  });
  expect(headlineOf(moments, moments[0], true)).toBe('X = ∅ leaves X no value: no solution at this node.');
});

test('two runs that fail alike are told as one', () => {
  const moments = atEnd({ model: 'universe {1}\nvar X\n|X| = 2', main: 'LVL', beside: 'LL' });
  expect(headlineOf(moments, moments[0], true)).toBe('In the end, LVL and LL both find no solution.');
});

const NEW_FORMS = `universe {1..3}
let w = [4, 5, 6]
var X, Y
int k in 1..3
int n in 0..9
w[k] = n
n in {4, 6}
sum(e in X)(w[e]) = 9
forall(S in [X, Y])(min(S) = 1)
X △ Y = {3}
true`;

test('every step of every example has whole sentences, in each kind of representation', () => {
  let told = 0;
  for (const model of [NEW_FORMS, ...Object.values(EXAMPLE_MODELS).map((example) => example.model)])
    for (const main of ['LVL', 'SB', 'HYBRID', 'LL+VLC']) {
      const runs = runsOf({ model, main }) ?? [];
      for (let tick = 0; runs.length > 0 && tick <= lastTick(runs); tick++)
        for (const fine of new Set([0, candidatesAt(runs[0], tick).length])) {
          const moments = momentsOf(runs, tick, fine);
          const sentences = moments.flatMap((moment) => [
            headlineOf(moments, moment, tick === lastTick(runs)),
            ...storyOf(moment).sentences,
            supportsSentence(moment) || 'Nothing.',
          ]);
          for (const sentence of sentences) {
            expect(sentence).toMatch(/\.$/);
            expect(sentence).not.toMatch(/undefined|null|NaN|\b1 values|\[object/);
          }
          told++;
        }
    }
  expect(told).toBeGreaterThan(300);
});

test('the newer forms propagate', () => {
  const [moment] = atEnd({ model: NEW_FORMS, main: 'SB', beside: null });
  expect(moment.domains.slice(0, 2).map(({ box }) => [box.least, box.most])).toEqual([
    [
      [1, 1, 0],
      [1, 1, 0],
    ],
    [
      [1, 1, 1],
      [1, 1, 1],
    ],
  ]);
  expect(moment.state.sizes.slice(2)).toEqual([3n, 3n]);
});
