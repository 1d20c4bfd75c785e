import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ORDERS } from '../../kernel/order.ts';
import { parseModel } from '../../language/model.ts';
import { conditionsOver } from '../../testing/arbitraries.ts';
import { modelText } from '../../testing/domains.ts';
import { allMultisets, EIGHT } from '../../testing/oracle.ts';
import { Work } from '../work.ts';
import { narrowToValue } from './block.ts';
import { Circuit } from './circuit.ts';

const COUNTS = [2, 2, 2];
const PAIRS = allMultisets(COUNTS).flatMap((x) => allMultisets(COUNTS).map((y) => [x, y]));

test('fixed variables settle a condition, and summaries tell all that matters of the first elements', () => {
  fc.assert(
    fc.property(conditionsOver(COUNTS, ['X', 'Y']), fc.constantFrom(...EIGHT), ({ text, of }, name) => {
      const { universe, constraints } = parseModel(modelText(COUNTS, ['X', 'Y'], [text]));
      const circuit = new Circuit(universe, ORDERS[name], 2);
      const { cells, variables, summaries } = circuit;
      const truth = circuit.condition(constraints[0].condition);
      cells.settle(new Work(Infinity));
      const mark = cells.mark();
      const [first, last] = name.endsWith('C') ? [[2, 1], 0] : [[0, 1], 2];
      const verdicts = new Map();
      const faults = PAIRS.filter((pair) => {
        cells.undo(mark);
        pair.forEach((value, i) => narrowToValue(cells, variables[i], value));
        const verdict = Number(of(pair, name));
        if (!cells.settle(new Work(Infinity)) || !cells.isFixed(truth) || cells.least[truth] !== verdict)
          return true;
        const state = [
          ...[...summaries.values()].map((summary) => summary(first)),
          pair[0][last],
          pair[1][last],
        ].join();
        if (!verdicts.has(state)) verdicts.set(state, verdict);
        return verdicts.get(state) !== verdict;
      });
      expect(faults).toEqual([]);
    }),
    { numRuns: 150 },
  );
});
