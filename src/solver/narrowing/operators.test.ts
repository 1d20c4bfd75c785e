import { expect, test } from 'vitest';
import { boxBetween } from '../../kernel/box.ts';
import { OPERATOR_SYMBOLS, OPERATORS } from '../../language/operators.ts';
import { allMultisets, length, variety } from '../../testing/oracle.ts';
import { Work } from '../work.ts';
import { IntSolver } from './intSolver.ts';
import { multisetVar, narrowToBox } from './multisetVar.ts';
import { Operations } from './operators.ts';

const COUNTS = [2, 2, 1];
const PAIRS = allMultisets(COUNTS).flatMap((x) => allMultisets(COUNTS).map((y) => [x, y]));

// Pruning only narrows, so a rule that is right on fixed operands loses no solution on the way to them.
test.each(OPERATOR_SYMBOLS)('the pruning rule of %s leaves fixed operands just their result', (symbol) => {
  for (const [x, y] of PAIRS) {
    const cp = new IntSolver();
    const [a, b] = [multisetVar(cp, COUNTS), multisetVar(cp, COUNTS)];
    const result = new Operations(cp, 'venn').of(symbol, a, b);
    cp.propagate(new Work(Infinity));
    narrowToBox(cp, a, boxBetween(x, x));
    narrowToBox(cp, b, boxBetween(y, y));
    expect(cp.propagate(new Work(Infinity))).toBe(true);
    const counts = x.map((count, i) => OPERATORS[symbol].onCounts(count, y[i]));
    expect([...result.counts, result.length, result.variety].map((v) => [cp.min[v], cp.max[v]])).toEqual(
      [...counts, length(counts), variety(counts)].map((value) => [value, value]),
    );
  }
});
