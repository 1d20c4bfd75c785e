import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parseModel } from '../../language/model.ts';
import { parseRepresentation } from '../../representations/representation.ts';
import { steiner } from '../../scenario/problems/steiner.ts';
import { REPRESENTATIONS } from '../../testing/consistency.ts';
import { modelText } from '../../testing/domains.ts';
import { BRANCHINGS, randomModels } from '../../testing/models.ts';
import { compareIn, length, variety } from '../../testing/oracle.ts';
import { ownRepresentations } from '../../testing/ownOrders.ts';
import { replayByBruteForce } from '../../testing/replay.ts';
import { propagate } from '../propagate.ts';
import { solve } from '../solve.ts';
import { addCounts } from './counts.ts';
import { decidedAt, writeNode } from './node.ts';
import { replay, Replay } from './replay.ts';

function start(text, guide, follower, options) {
  const model = parseModel(text);
  const [first, second] = [guide, follower].map((name) => parseRepresentation(name, model.universe));
  return new Replay(model, first, second, options);
}

/** Conditions that bounds hold badly, on one variable and on two. Random ones seldom fail below the root. */
const onOne = (a, i) => [
  { text: `|${a}| = 2`, of: (v) => length(v[i]) === 2 },
  { text: `‖${a}‖ = 2`, of: (v) => variety(v[i]) === 2 },
  { text: `‖${a}‖ = 1`, of: (v) => variety(v[i]) === 1 },
  { text: `|${a}| = ‖${a}‖ + 1`, of: (v) => length(v[i]) === variety(v[i]) + 1 },
];
function onTwo(a, i, b, j) {
  const shared = (v) => length(v[i].map((count, e) => Math.min(count, v[j][e])));
  return [
    { text: `|${a} ∩ ${b}| = 1`, of: (v) => shared(v) === 1 },
    { text: `|${a} ∩ ${b}| < 2`, of: (v) => shared(v) < 2 },
    { text: `‖${a}‖ ≠ ‖${b}‖`, of: (v) => variety(v[i]) !== variety(v[j]) },
    { text: `|${a}| = ‖${b}‖ + 1`, of: (v) => length(v[i]) === variety(v[j]) + 1 },
    { text: `occ(1, ${a}) ≠ occ(2, ${b})`, of: (v) => v[i][0] !== v[j][1] },
    { text: `${a} ≺ ${b}`, of: (v, order) => compareIn(order, v[i], v[j]) < 0 },
  ];
}

/** The variables as declared, with an integer among the multisets. */
const [X, K, Y, Z] = [0, 1, 2, 3];
const NAMES = ['X', 'k', 'Y', 'Z'];

const awkwardModels = fc
  .tuple(
    fc.constantFrom([2, 2, 1], [1, 2, 2], [3, 2]),
    fc.array(fc.tuple(fc.nat(3), fc.nat(5)), { minLength: 3, maxLength: 3 }),
    fc.constantFrom('minimize', 'maximize'),
  )
  .map(([counts, picks, sense]) => {
    const conditions = [
      ...[
        [X, Y],
        [Y, Z],
        [Z, X],
      ].flatMap(([i, j], n) => [
        { ...onOne(NAMES[i], i)[picks[n][0]], scope: [i] },
        { ...onTwo(NAMES[i], i, NAMES[j], j)[picks[n][1]], scope: [i, j] },
      ]),
      { text: 'Y[1] + k ≠ 1', of: (v) => v[Y][0] + v[K] !== 1, scope: [K, Y] },
      { text: 'Z[2] ≠ k + 1', of: (v) => v[Z][1] !== v[K] + 1, scope: [K, Z] },
    ];
    const term = { of: (v) => 2 * variety(v[Y]) - length(v[Z]), scope: [Y, Z] };
    const lines = ['int k in -1..1', 'var Y, Z', ...conditions.map(({ text }) => text)];
    const optimising = modelText(counts, ['X'], [...lines, `${sense} 2 * ‖Y‖ - |Z|`]);
    return { counts, variables: [null, [-1, 0, 1], null, null], conditions, sense, term, optimising };
  });

function check(random, guide, follower, mode, tuning, strategy = {}) {
  const expected = replayByBruteForce(random, guide, follower, mode, strategy);
  const running = start(random.optimising, guide, follower, { mode, tuning, ...strategy });
  while (running.guide.run(0).status === 'running');
  const { counts, savings } = running.progress();
  expect(counts).toEqual(expected.counts);
  expect(savings).toMatchObject(expected.savings.toSorted((a, b) => b.saved - a.saved).slice(0, 5));
  return counts;
}

describe('against brute force', () => {
  const tunings = fc.constantFrom({}, {}, { cacheBytes: 20_000 }, { mostRanked: 0 }, { mostRanked: 6 });

  /** Checks a model for each pair, and that the two did not always agree. A name may depend on the universe. */
  function checkPairs(pairs) {
    const cases = fc.sample(fc.tuple(awkwardModels, tunings), { numRuns: pairs.length, unbiased: true });
    const counts = cases.map(([random, tuning], i) => {
      const [guide, follower] = pairs[i].map((name) => (name.call ? name(random.counts) : name));
      return check(
        random,
        guide,
        follower,
        { 3: 'first', 7: 'all' }[i % 16] ?? 'best',
        tuning,
        BRANCHINGS[i % BRANCHINGS.length],
      );
    });
    const total = counts.reduce((a, b) => addCounts(a, b));
    expect(total.saved + total.missed).toBeGreaterThan(0);
  }

  test('every representation guides and follows', () => {
    const after = (i) => REPRESENTATIONS[i % REPRESENTATIONS.length];
    checkPairs([1, 8].flatMap((gap) => REPRESENTATIONS.map((guide, i) => [guide, after(i + gap)])));
  });

  test('orders of one’s own guide and follow', () => {
    const others = fc.oneof(ownRepresentations, fc.constantFrom(...REPRESENTATIONS));
    const pairs = fc.sample(fc.tuple(ownRepresentations, others), { numRuns: 20, unbiased: true });
    checkPairs(pairs.map((pair, i) => (i % 2 ? pair : pair.toReversed())));
  });

  test('on blocks that share little, where fails of every kind are common', () => {
    const blocks = ['A', 'B', 'C', 'D'];
    const conditions = blocks.flatMap((a, i) => [
      { text: `|${a}| = 2`, of: (v) => length(v[i]) === 2, scope: [i] },
      ...blocks.slice(0, i).map((b, j) => ({ ...onTwo(a, i, b, j)[i + j === 1 ? 5 : 1], scope: [i, j] })),
    ]);
    const term = { of: (v) => variety(v[2]) + variety(v[3]), scope: [2, 3] };
    const counts = [2, 2, 1];
    const optimising = modelText(counts, blocks, [
      ...conditions.map(({ text }) => text),
      'minimize ‖C‖ + ‖D‖',
    ]);
    const model = { counts, variables: 4, conditions, sense: 'minimize', term, optimising };
    const names = ['SB', 'LL', 'VC', 'SB+CR+VR'];
    const total = names
      .flatMap((guide) => names.map((follower) => check(model, guide, follower, 'best', {})))
      .reduce((a, b) => addCounts(a, b));
    expect(Math.min(...Object.values(total))).toBeGreaterThan(10);
  });

  test('on any kind of constraint', () => {
    const names = fc.constantFrom(...REPRESENTATIONS);
    fc.assert(
      fc.property(randomModels, names, names, tunings, (random, guide, follower, tuning) => {
        check(random, guide, follower, 'best', tuning);
      }),
      { numRuns: 15 },
    );
  });
});

const { text } = steiner({ t: 3, k: 4, u: 4, b: 4, v: 2 });

test.each(REPRESENTATIONS)('%s following itself shares every fail', (name) => {
  const model = parseModel(steiner({ t: 2, k: 3, u: 3, b: 4, v: 2 }, { symmetryBreaking: true }).text);
  const { fails } = solve(model, name);
  expect(fails).toBeGreaterThan(0);
  expect(replay(model, name, name)).toEqual({ fails, both: fails, saved: 0, missed: 0, earlier: 0 });
});

test.each([1, 40, 5000])(
  'with %i nodes recorded, the parts add up to the whole tree’s counts',
  (nodesKept) => {
    const running = start(text, 'VL', 'LL', { nodesKept });
    running.guide.run();
    const { counts, parts } = running.progress();
    const { nodes, summaries } = running.guide.tree();
    expect(counts).toEqual(replay(parseModel(text), 'VL', 'LL'));
    expect(counts.both + counts.saved + counts.missed).toBe(312);
    expect(parts.reduce((a, b) => addCounts(a, b))).toEqual(counts);
    expect(parts.map(({ fails }) => fails)).toEqual([
      ...nodes.map(({ kind }) => Number(kind === 'fail')),
      ...summaries.map(({ fails }) => fails),
    ]);
  },
);

test.each([
  ['SB', 'VL'],
  ['VL', 'SB'],
  ['SB', 'order(|x|, sum(x), colex)'],
  ['order(|x|, sum(x), colex)', 'SB'],
])('where %s and %s differ, the node’s text fails in just the one', (guide, follower) => {
  const source = `${steiner({ t: 2, k: 2, u: 3, b: 3, v: 1 }).text}\nint k in 0..1\nB1 ≺ B2\nk ≠ B3[1]`;
  const model = parseModel(source);
  const running = start(source, guide, follower, { nodesKept: 1000 });
  running.guide.run();
  const { parts, savings } = running.progress();
  const { nodes } = running.guide.tree();
  const order = parseRepresentation(guide, model.universe).inUse;
  const failsIn = (node) => {
    const written = writeNode(source, model, order, decidedAt(nodes, node));
    const atNode = parseModel([written.text, ...written.lines].join('\n'));
    return [guide, follower].map((name) => propagate(atNode, name).status === 'failed');
  };
  const differing = nodes.filter((_, i) => parts[i].earlier + parts[i].missed > 0).slice(0, 6);
  expect(differing.length).toBeGreaterThan(0);
  expect(differing.map(failsIn)).toEqual(differing.map(({ kind }) => [kind === 'fail', kind !== 'fail']));
  for (const saving of savings) expect(saving).toMatchObject(decidedAt(nodes, nodes[saving.node]));
});

test('the mode is the guide’s, and a name that is no representation is refused', () => {
  const model = parseModel(text);
  expect(replay(model, 'LL', 'SB', { mode: 'first' }).fails).toBe(
    solve(model, 'LL', { mode: 'first' }).fails,
  );
  expect(() => replay(model, 'LL', 'XL')).toThrow('There is no representation');
});

test('the constraints given for a saving make the follower fail there, and not the guide', () => {
  const text =
    'universe {1..4:3}; var X, Y, Z; sum(X) = 6; sum(Y) = 6; sum(Z) = 6; X ⊎ Y ⊎ Z ⊆ U; maximize |X| + |Y| + |Z|';
  const follower = 'order(sum(x), colex)';
  const savings = [];
  replay(parseModel(text), 'LVL', follower, { onSaving: (constraints) => savings.push(constraints) });
  expect(savings).toContainEqual(['X = {1,2,3}', 'Y ≻ {1,1,4} in LVL', '|X| + |Y| + |Z| > 9']);
  for (const constraints of savings) {
    const atNode = parseModel([text, ...constraints].join('\n'));
    expect(propagate(atNode, follower).status).toBe('failed');
    expect(propagate(atNode, 'LVL').status).toBe('consistent');
  }
});
