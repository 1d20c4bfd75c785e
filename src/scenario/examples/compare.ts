import { EXPERIMENT_UNIVERSE } from '../compare.ts';
import type { PartialScenario } from '../schema.ts';
import type { Example } from './example.ts';

const SCENARIOS: readonly (readonly [title: string, scenario: PartialScenario])[] = [
  ['Is LVL always more compact than LL?', { universe: '{1, 1, 2}', compare: { over: 'all' } }],
  [
    'Expressiveness with cardinality fixed',
    { compare: { notion: 'expressiveness', fixed: 'cardinality', b: 'VLL' } },
  ],
  ['Is LL always at least as compact as LC?', { compare: { a: 'LL', b: 'LC', always: true } }],
  ['Propositions 1 to 4, put to the test', { compare: { section: 'propositions' } }],
  ['The experiment at full density', { compare: { section: 'experiment', density: 100 } }],
  [
    'Where LVL beats VLL, and where it loses',
    {
      universe: EXPERIMENT_UNIVERSE,
      compare: { section: 'map', b: 'VLL', mapLength: 'atMost', mapVariety: 'atMost' },
    },
  ],
];

export const COMPARE_EXAMPLES: readonly Example[] = SCENARIOS.map(([title, scenario]) => ({
  group: 'Compare',
  title,
  scenario: { ...scenario, tab: 'compare' },
}));
