import { expect, test } from 'vitest';
import { withRedefined } from './redefine.ts';
import { completeScenario } from './schema.ts';
import { racersIn } from './search.ts';
import { turnedTo, withModelChosen } from './sharedModel.ts';

const MODEL = 'universe {1,2}; var X';
const propagations = ({ search }) => racersIn(search).map(({ propagation }) => propagation);

test('a stored model is searched exactly, and quickly once the user writes in it', () => {
  const racers = ['LL', { representation: 'LL', propagation: 'exact' }];
  const stored = completeScenario({ tab: 'search', search: { model: MODEL, racers } });
  expect(propagations(stored)).toEqual(['exact', 'exact']);
  expect(propagations(withModelChosen(stored))).toEqual(['quick', 'exact']);
});

test('a model that is written in Propagate is searched quickly, and a generator exactly', () => {
  const written = withModelChosen(completeScenario({ tab: 'propagate', propagate: { model: MODEL } }));
  expect(propagations(written)).toEqual(['exact', 'exact']);
  expect(propagations(turnedTo(written, 'search'))).toEqual(['quick', 'quick']);
});

test('a racer keeps its settings when its order is redefined', () => {
  const [from, to] = ['order(sum(x), lex)', 'order(sum(x), colex)'];
  const scenario = completeScenario({
    search: { racers: [{ representation: from, values: 'split' }, from] },
  });
  expect(withRedefined(scenario, from, to).search.racers).toEqual([
    { representation: to, values: 'split' },
    to,
  ]);
});
