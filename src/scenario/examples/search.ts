import { GALLERY } from '../gallery.ts';
import { steiner } from '../problems/steiner.ts';
import type { PartialScenario } from '../schema.ts';
import type { Example } from './example.ts';

const FIXED = { t: 3, k: 4, u: 4, b: 4, v: 2 };
const SMALLER_BLOCKS = { t: 2, k: 3, u: 3, b: 4, v: 2 };

const SCENES: readonly (readonly [title: string, search: PartialScenario['search']])[] = [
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
      model: steiner(FIXED).text.replaceAll('‖ ≥', '‖ =').replace('at least ', ''),
      racers: ['LVL', 'VLL', 'LL', 'VL'],
    },
  ],
  ['No solution: LVL can do worse than LL', { steiner: { t: 3, k: 4, u: 3, b: 5, v: 2 } }],
  [
    'No solution: VLL can do worse than VL',
    {
      steiner: SMALLER_BLOCKS,
      model: steiner(SMALLER_BLOCKS)
        .text.replaceAll('| =', '| ≤')
        .replace('has cardinality 3', 'has cardinality at most 3'),
      racers: ['VLL', 'VL'],
    },
  ],
];

export const GALLERY_EXAMPLES: readonly Example[] = Object.values(GALLERY).map(({ title, text, racers }) => ({
  group: 'Gallery',
  title,
  scenario: { tab: 'search', search: { model: text, racers: [...racers], propagation: 'quick' } },
}));

export const SEARCH_EXAMPLES: readonly Example[] = SCENES.map(([title, search]) => ({
  group: 'Search',
  title,
  scenario: { tab: 'search', search },
}));
