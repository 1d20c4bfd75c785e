import { GALLERY } from '../gallery.ts';
import { steiner } from '../problems/steiner.ts';
import type { PartialScenario } from '../schema.ts';
import type { Example } from './example.ts';

const FIXED = { t: 3, k: 4, u: 4, b: 4, v: 2 };
const SMALLER_BLOCKS = { t: 2, k: 3, u: 3, b: 4, v: 2 };

/** The models that these examples write for themselves. */
export const SEARCH_MODELS = {
  fixed: {
    title: `${steiner(FIXED).title}, with variety fixed`,
    text: steiner(FIXED).text.replaceAll('‖ ≥', '‖ =').replace('at least ', ''),
  },
  smallerBlocks: {
    title: `${steiner(SMALLER_BLOCKS).title}, with smaller blocks allowed`,
    text: steiner(SMALLER_BLOCKS)
      .text.replaceAll('| =', '| ≤')
      .replace('has cardinality 3', 'has cardinality at most 3'),
  },
  mints: {
    title: 'Five mints',
    text: `# Five friends share five mints, and nobody gets two
universe {mint:5, toffee:3}
var Friend[1..5]
sum(Friend) = U
forall(i in 1..5)(|Friend[i]| ≥ 1)
forall(i in 1..5)(Friend[i][mint] ≤ 1)
# The third does not like mints
mint ∉ Friend[3]
`,
  },
};

const EXAMPLES: readonly (readonly [title: string, search: PartialScenario['search']])[] = [
  ['A small tree, node by node', { steiner: { t: 2, k: 3, u: 3, b: 3, v: 2 }, shown: 1, fold: false }],
  [
    'A Steiner system from Table 2',
    { steiner: { t: 3, k: 4, u: 5, b: 6, v: 3 }, racers: ['LVL', 'LL', 'VL', 'VLL'] },
  ],
  [
    'Replay: the subtrees of SB that VL saves',
    { section: 'replay', steiner: { t: 2, k: 3, u: 3, b: 3, v: 2 }, racers: ['VL', 'SB'] },
  ],
  ['Social golfers from Table 3', { problem: 'golfers', racers: ['VL', 'LL', 'LVL', 'VLL'] }],
  ['Template design: the cat food boxes', { problem: 'templates' }],
  [
    'Cardinality and variety fixed: LVL and VLL tie',
    {
      steiner: FIXED,
      model: SEARCH_MODELS.fixed.text,
      racers: ['LVL', 'VLL', 'LL', 'VL'],
    },
  ],
  [
    'Why is there no solution?',
    { model: SEARCH_MODELS.mints.text, racers: ['LL'], propagation: 'quick', why: true },
  ],
  [
    'Exact against quick propagation',
    {
      model: GALLERY.sums.text,
      mode: 'all',
      racers: [{ representation: 'LL', propagation: 'exact' }, 'LL'],
      propagation: 'quick',
    },
  ],
  ['One order, two ways to branch', { racers: ['LVL', { representation: 'LVL', values: 'upper' }] }],
  ['No solution: LVL can do worse than LL', { steiner: { t: 3, k: 4, u: 3, b: 5, v: 2 } }],
  [
    'No solution: VLL can do worse than VL',
    {
      steiner: SMALLER_BLOCKS,
      model: SEARCH_MODELS.smallerBlocks.text,
      racers: ['VLL', 'VL'],
    },
  ],
];

export const GALLERY_EXAMPLES: readonly Example[] = Object.values(GALLERY).map(({ title, text, racers }) => ({
  group: 'Gallery',
  title,
  scenario: { tab: 'search', search: { model: text, racers: [...racers], propagation: 'quick' } },
}));

export const SEARCH_EXAMPLES: readonly Example[] = EXAMPLES.map(([title, search]) => ({
  group: 'Search',
  title,
  scenario: { tab: 'search', search },
}));
