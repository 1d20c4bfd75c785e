import fc from 'fast-check';
import { expect, test } from 'vitest';
import { boxBetween } from '../../kernel/box.ts';
import { ORDERS } from '../../kernel/order.ts';
import { parseModel } from '../../language/model.ts';
import { conditionsOver } from '../../testing/arbitraries.ts';
import { modelText } from '../../testing/domains.ts';
import { allMultisets, EIGHT } from '../../testing/oracle.ts';
import { Work } from '../work.ts';
import { narrowToBox } from './multisetVar.ts';
import { Decomposition } from './decomposition.ts';

const COUNTS = [2, 2, 2];
const PAIRS = allMultisets(COUNTS).flatMap((x) => allMultisets(COUNTS).map((y) => [x, y]));

function check({ text, of }, name) {
  const { universe, constraints } = parseModel(modelText(COUNTS, ['X', 'Y'], [text]));
  const decomposition = new Decomposition(universe, ORDERS[name], 2);
  const { cp, variables, stateParts } = decomposition;
  const truth = decomposition.condition(constraints[0].condition);
  cp.propagate(new Work(Infinity));
  const saved = cp.saveState();
  const [first, last] = name.endsWith('C') ? [[2, 1], 0] : [[0, 1], 2];
  const verdicts = new Map();
  const faults = PAIRS.filter((pair) => {
    cp.restoreState(saved);
    pair.forEach((value, i) => narrowToBox(cp, variables[i], boxBetween(value, value)));
    const verdict = Number(of(pair, name));
    if (!cp.propagate(new Work(Infinity)) || !cp.isFixed(truth) || cp.min[truth] !== verdict) return true;
    const state = [
      ...[...stateParts.values()].map((summary) => summary(first)),
      pair[0][last],
      pair[1][last],
    ].join();
    if (!verdicts.has(state)) verdicts.set(state, verdict);
    return verdicts.get(state) !== verdict;
  });
  expect(faults).toEqual([]);
}

test('fixed variables decide a condition, and the state tells all that matters of the first elements', () => {
  fc.assert(fc.property(conditionsOver(COUNTS, ['X', 'Y']), fc.constantFrom(...EIGHT), check), {
    numRuns: 150,
  });
});

test('the state is enough for an order that reads the last element between the first two', () => {
  const read = ([a, b, c]) => `${a}${c}${b}`;
  check({ text: 'X ≺ Y in order(lex(1, 3))', of: ([x, y]) => read(x) < read(y) }, 'LL');
});
