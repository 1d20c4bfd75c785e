import { spawnSync } from 'node:child_process';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ORDERS } from '../kernel/order.ts';
import { hasGecode } from '../testing/gecode.ts';
import { allMultisets } from '../testing/oracle.ts';
import { attempt, InputError } from './errors.ts';
import { compileCondition } from './evaluate.ts';
import { notices, parseModel } from './library.ts';

/**
 * A line of MiniZinc's operators, with most of its brackets left out, so that precedence and grouping decide.
 * A space after “min(” or “max(” marks the one that takes a set.
 */
function lineFrom(seed) {
  let state = seed;
  const random = (below) => Math.floor(((state = (state * 48271) % 2147483647) / 2147483647) * below);
  const pick = (...options) => options[random(options.length)];
  const one = (...makers) => pick(...makers)();
  const perhapsBracketed = (text) => (random(4) === 0 ? `(${text})` : text);
  const infix = (left, signs, right) => () =>
    perhapsBracketed(`${left()} ${pick(...signs.split(' '))} ${right()}`);

  function set(depth) {
    if (depth <= 0) return pick('X', 'Y', 'X', 'Y', 'X', 'Y', '{}', '{1}', '{2, 1}', '{2, 2}');
    const part = () => set(depth - 1);
    const operation = (left) => infix(left, 'union intersect diff symdiff', part);
    return one(part, operation(part), operation(operation(part)));
  }

  function number(depth) {
    if (depth <= 0) return pick('a', 'b', 'c', 'a', 'b', 'c', '0', '1', '2');
    const part = () => number(depth - 1);
    return one(
      part,
      part,
      infix(part, '+ - *', part),
      infix(part, 'div mod', () => pick('2', '-2', '3')),
      () => `-${part()}`,
      () => `(${condition(depth - 1)})`,
      () => pick(`abs(${part()})`, `min(${part()}, ${part()})`, `w[${part()}]`),
      () => `${pick('card', 'min', 'max', 'sum')}( ${set(depth - 1)})`,
      () => `sum(e in ${set(depth - 1)})(e * ${part()})`,
    );
  }

  function condition(depth) {
    const [numbers, sets] = [() => number(depth), () => set(depth)];
    const comparison = infix(numbers, '= == != < <= > >=', numbers);
    const simple = () =>
      one(
        comparison,
        comparison,
        comparison,
        infix(sets, '= != subset superset superset', sets),
        // Between two plain variables, < and <= are meant to differ, since any order breaks a symmetry.
        infix(() => pick('{1}', `X union ${set(0)}`), '< <= > >=', sets),
        infix(() => pick('1', '2'), 'in', sets),
        infix(numbers, 'in', () => pick('{0, 2}', '{3 - 1}', `${number(0)}..${number(1)}`)),
        () => pick('true', 'false'),
      );
    if (depth <= 0) return simple();
    const part = () => condition(depth - 1);
    const bracketed = () => `(${part()})`;
    return one(
      simple,
      infix(part, String.raw`/\ \/ -> <- <-> xor`, part),
      infix(infix(part, String.raw`/\ \/ -> <->`, part), String.raw`/\ \/ -> <->`, part),
      infix(bracketed, '= != < <=', bracketed),
      infix(() => `not ${bracketed()}`, String.raw`= != < >= /\ ->`, bracketed),
      () => `not ${perhapsBracketed(part())}`,
      () =>
        `${pick('forall', 'exists')}(e in ${pick('X', '1..2', '2..1')})(e != ${number(0)} ${pick('\\/', '/\\')} ${part()})`,
    );
  }

  return condition(1 + random(2));
}

const HEAD = 'universe {1, 2}; let w = [2, 0]; var X, Y; int a, b, c in 0..2\n';
const VALUES = allMultisets([1, 1, 1, 1, 2, 2, 2]).map(([x1, x2, y1, y2, ...integers]) => [
  [x1, x2],
  [y1, y2],
  ...integers.map((value) => [value]),
]);

function truthHere(line) {
  const { universe, constraints } = parseModel(`${HEAD}constraint ${line};`);
  const tests = constraints.map(({ condition }) => compileCondition(condition, universe, ORDERS.LL));
  return VALUES.map((values) => tests.every((holds) => holds(values)));
}

/** Null if MiniZinc refuses the line. It is evaluated on each assignment, so that no solver's fault can show. */
function truthInMiniZinc(line) {
  // Of a set variable, min and max are partial. Of the constants that stand for one here, they would be infinite.
  const partial = line.replace(/(min|max)\( (?!\{\}\))/g, 'partial_$1(');
  const input = `
    function int: partial_min(set of int: s) = let { constraint card(s) > 0 } in min(s);
    function int: partial_max(set of int: s) = let { constraint card(s) > 0 } in max(s);
    array[1..2] of int: w = [2, 0];
    array[1..4] of set of int: sets = [{}, {2}, {1}, {1, 2}];
    array[int] of bool: truth = [(${partial}) | X, Y in sets, a, b, c in 0..2];
    output [show(truth)];`;
  const { stdout } = spawnSync('minizinc', ['--solver', 'gecode', '--input-from-stdin'], {
    input,
    encoding: 'utf8',
  });
  return JSON.parse(/^\[.*\]/m.exec(stdout)?.[0] ?? 'null');
}

test.skipIf(!hasGecode)('a line that MiniZinc accepts too has the same solutions there, or a notice', () => {
  const seeds = fc.sample(fc.noBias(fc.integer({ min: 1e6, max: 2e9 })), Number(process.env.RUNS ?? 400));
  const outcomes = seeds.map(lineFrom).map((line) => {
    const found = attempt(() => notices(`${HEAD}constraint ${line};`, 'model'));
    const theirs = found instanceof InputError ? null : truthInMiniZinc(line);
    if (!theirs) return { line, outcome: 'not shared' };
    if (String(theirs) === String(truthHere(line))) return { line, outcome: 'same' };
    return { line, outcome: found.length > 0 ? 'noticed' : 'misread' };
  });
  const lines = (wanted) => outcomes.filter(({ outcome }) => outcome === wanted).map(({ line }) => line);
  expect(lines('misread')).toEqual([]);
  expect(lines('same').length).toBeGreaterThan(seeds.length / 3);
  expect(lines('noticed').length).toBeGreaterThan(seeds.length / 50);
});
