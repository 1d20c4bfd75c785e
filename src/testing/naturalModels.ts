// Random models with generators over variables, variable indices, named ranges, lists, min and max of a multiset,
// and △. Each piece of text comes with its meaning as a plain function, which shares nothing with the parser.
import fc from 'fast-check';
import { allMultisets, compareIn, length, variety } from './oracle.ts';

const ELEMENTS = [1, 2, 3];
const COUNTS = [1, 2, 1];
const W = [3, -1, 2];
const C = [
  [1, 4],
  [0, -2],
];
const D = [
  [1, 1, 0],
  [0, 2, 1],
  [0, 0, 0],
];
const HEAD = `let R = 1..3
let w = [3, -1, 2]
let c = [[1, 4], [0, -2]]
let d = [{1, 2}, {2:2, 3}, {}]
universe {R, 2}
var B[1..2]
int k in 0..3
int P[1..2] in 1..2`;

const total = (numbers) => numbers.reduce((sum, number) => sum + number, 0);
const held = (m) => ELEMENTS.filter((_, i) => m[i] > 0);

/** A meaning is `of(at)`, where `at` holds each variable and index by name. A number with no value is NaN. */
function writer(random) {
  const pick = (...options) => options[random(options.length)];
  const one = (...makers) => pick(...makers)();
  const made = (text, of) => ({ text, of });
  const named = (name) => made(name, (at) => at[name]);
  const both = (a, b, sign, apply) =>
    made(`(${a.text} ${sign} ${b.text})`, (at) => apply(a.of(at), b.of(at)));

  /** `bound` has the names in scope. Those that start with e are elements, with X multisets, and with v numbers. */
  const inScope = (bound, letter) => bound.filter((name) => name[0] === letter).map(named);
  const element = (bound) =>
    pick(
      made('2', () => 2),
      made('3', () => 3),
      ...inScope(bound, 'e'),
      ...inScope(bound, 'e'),
    );

  function generator(bound) {
    const x = multiset(random(2), bound);
    const [letter, source, values] = pick(
      ['e', x.text, (at) => held(x.of(at))],
      ['e', x.text, (at) => held(x.of(at))],
      ['e', 'B[2]', (at) => held(at['B[2]'])],
      ['e', 'R', () => ELEMENTS],
      ['X', 'B', (at) => [at['B[1]'], at['B[2]']]],
      ['X', `[B[2], ${x.text}]`, (at) => [at['B[2]'], x.of(at)]],
      ['X', 'd', () => D],
      ['v', 'P', (at) => [at['P[1]'], at['P[2]']]],
      ['v', '[k, w]', (at) => [at.k, ...W]],
    );
    const name = letter + bound.length;
    const skips = letter === 'e' && random(4) === 0;
    const cases = (at) =>
      values(at)
        .filter((value) => !skips || value !== 2)
        .map((value) => ({ ...at, [name]: value }));
    return {
      text: `${name} in ${source}${skips ? ` where ${name} ≠ 2` : ''}`,
      cases,
      bound: [...bound, name],
    };
  }

  function multiset(depth, bound) {
    const e = element(bound);
    const leaf = () =>
      pick(
        named('B[1]'),
        named('B[1]'),
        named('B[2]'),
        made(`d[${e.text}]`, (at) => D[e.of(at) - 1]),
        ...inScope(bound, 'X'),
        ...inScope(bound, 'X'),
      );
    if (depth <= 0) return leaf();
    const operation = (sign, apply) => () =>
      both(multiset(depth - 1, bound), leaf(), sign, (a, b) => a.map((count, i) => apply(count, b[i])));
    return one(
      leaf,
      operation(pick('△', 'symdiff'), (a, b) => Math.abs(a - b)),
      operation('diff', (a, b) => Math.max(0, a - b)),
      operation('∩', Math.min),
      () => {
        const over = generator(bound);
        const body = multiset(0, over.bound);
        return made(`sum(${over.text})(${body.text})`, (at) =>
          COUNTS.map((_, i) => total(over.cases(at).map((each) => body.of(each)[i]))),
        );
      },
    );
  }

  /** An index out of range rules out the whole assignment, wherever it stands. */
  const entry = (array, indices, table) =>
    made(`${array}[${indices.map(({ text }) => text).join(', ')}]`, (at) => {
      const places = indices.map(({ of }) => of(at));
      if (places.some(Number.isNaN)) return NaN;
      const value = places.reduce((rows, place) => rows?.[place - 1], table(at));
      if (value === undefined) at.broken.push(array);
      return value ?? 0;
    });

  function number(depth, bound) {
    const x = multiset(depth - 1, bound);
    const extreme = (word) =>
      made(`${word}(${x.text})`, (at) => (length(x.of(at)) > 0 ? Math[word](...held(x.of(at))) : NaN));
    const leaf = () =>
      pick(
        named('k'),
        named('P[2]'),
        element(bound),
        made(`|${x.text}|`, (at) => length(x.of(at))),
        made(`‖${x.text}‖`, (at) => variety(x.of(at))),
        extreme('min'),
        extreme('max'),
        ...inScope(bound, 'v'),
      );
    if (depth <= 0) return leaf();
    const a = number(depth - 1, bound);
    const index = pick(
      named('k'),
      named('P[1]'),
      both(named('P[1]'), a, '-', (p, q) => p - q),
    );
    return one(
      leaf,
      () => both(a, leaf(), '+', (p, q) => p + q),
      () => entry('w', [index], () => W),
      () => entry('P', [index], (at) => [at['P[1]'], at['P[2]']]),
      () => entry('c', pick([index, named('P[2]')], [made('2', () => 2), index]), () => C),
      () => {
        const over = generator(bound);
        const body = random(3) > 0 ? number(depth - 1, over.bound) : condition(0, over.bound);
        return made(`sum(${over.text})(${body.text})`, (at) =>
          total(over.cases(at).map((each) => Number(body.of(each)))),
        );
      },
    );
  }

  function condition(depth, bound) {
    const [a, b] = [number(depth, bound), number(0, bound)];
    const [x, y] = [multiset(depth, bound), multiset(0, bound)];
    const relation = (sign, holds) => both(a, b, sign, (p, q) => !Number.isNaN(p + q) && holds(p, q));
    const among = (text, holds) =>
      made(`${a.text} ${text}`, (at) => [a.of(at)].some((n) => !Number.isNaN(n) && holds(n)));
    const simple = () =>
      pick(
        relation('=', (p, q) => p === q),
        relation('≠', (p, q) => p !== q),
        relation('≤', (p, q) => p <= q),
        relation('>', (p, q) => p > q),
        both(
          both(a, named('k'), '+', (p, q) => p + q),
          made('{-1, 2, 5}', () => [-1, 2, 5]),
          'in',
          (n, values) => values.includes(n),
        ),
        among('not in R', (n) => n < 1 || n > 3),
        both(
          named('k'),
          made('d[2]', () => [2, 3]),
          'not in',
          (n, values) => !values.includes(n),
        ),
        both(x, y, 'superset', (p, q) => p.every((count, i) => count >= q[i])),
        both(x, y, '≠', (p, q) => String(p) !== String(q)),
        made(`${x.text} ⪯ ${y.text}`, (at) => compareIn(at.order, x.of(at), y.of(at)) <= 0),
        pick(
          made('true', () => true),
          made('false', () => false),
        ),
      );
    if (depth <= 0) return simple();
    const quantified = (word, method) => () => {
      const over = generator(bound);
      const body = condition(depth - 1, over.bound);
      return made(`${word}(${over.text})(${body.text})`, (at) =>
        over.cases(at).map(body.of)[method](Boolean),
      );
    };
    return one(
      simple,
      simple,
      quantified('forall', 'every'),
      quantified('exists', 'some'),
      () => both(simple(), condition(0, bound), 'or', (p, q) => p || q),
      () => [condition(depth - 1, bound)].map(({ text, of }) => made(`not ${text}`, (at) => !of(at)))[0],
    );
  }

  return { pick, number, condition };
}

function modelFrom(seed) {
  let state = seed;
  const random = (below) => Math.floor(((state = (state * 48271) % 2147483647) / 2147483647) * below);
  const { pick, number, condition } = writer(random);
  const lines = Array.from({ length: 1 + random(2) }, () => condition(1 + random(2), []));
  const text = [HEAD, ...lines.map((line) => line.text)].join('\n');
  const [sense, term] = [pick('minimize', 'maximize'), number(1, [])];
  return { text, optimising: `${text}\n${sense} ${term.text}`, sense, term, lines };
}

/** `text` has no objective, and `optimising` is the same model with one. */
export const naturalModels = fc.noBias(fc.noShrink(fc.integer({ min: 1e6, max: 2e9 }))).map(modelFrom);

const ASSIGNMENTS = allMultisets(COUNTS).flatMap((a) =>
  allMultisets(COUNTS).flatMap((b) =>
    allMultisets([3, 1, 1]).map(([k, p, q]) => ({ 'B[1]': a, 'B[2]': b, k, 'P[1]': p + 1, 'P[2]': q + 1 })),
  ),
);

/** The solutions of `text` by variable name, and the optimum of `optimising`, which is undefined if it has none. */
export function naturalAnswers({ lines, sense, term }, order) {
  const evaluate = (of, assignment) => {
    const broken = [];
    const value = of({ ...assignment, order, broken });
    return broken.length > 0 ? NaN : value;
  };
  const solutions = ASSIGNMENTS.filter((at) => lines.every(({ of }) => evaluate(of, at)));
  const values = solutions.map((at) => evaluate(term.of, at)).filter((value) => !Number.isNaN(value));
  return { solutions, optimum: values.length > 0 ? Math[sense.slice(0, 3)](...values) + 0 : undefined };
}
