import * as v from 'valibot';
import { index, orderName } from './parts.ts';

const hold = v.picklist(['free', 'fixed', 'range']);
const bound = v.picklist(['exactly', 'atMost', 'atLeast']);

const PARTS = [
  '1(i)',
  '1(ii)',
  '1(iii)',
  '2(i)',
  '2(ii)',
  '3(i)',
  '3(ii)',
  '4(i)',
  '4(ii)',
  '4(iii)',
] as const;

/** The universe of the paper's "Empirical Comparisons". */
export const EXPERIMENT_UNIVERSE = '{1..5:10}';

/**
 * The largest universe that the search for counterexamples tries, in multisets. The last keeps each within
 * the notation's limits.
 */
export const REACHES = [100, 200, 500] as const;
export const DOMAIN_COUNTS = [50, 200, 1000] as const;
export const MOST_SEED = 999_999_999;

export const compareInputs = v.strictObject({
  section: v.optional(v.picklist(['matrix', 'propositions', 'experiment', 'map']), 'matrix'),
  /** The pair that the matrix and the map look at. */
  a: v.optional(orderName, 'LVL'),
  b: v.optional(orderName, 'LL'),

  notion: v.optional(v.picklist(['expressiveness', 'compactness']), 'compactness'),
  fixed: v.optional(v.picklist(['none', 'cardinality', 'variety', 'both']), 'none'),
  over: v.optional(v.picklist(['all', 'ranges']), 'ranges'),
  /** Whether the chosen cell's verdict is tried in other universes too. */
  always: v.optional(v.boolean(), false),

  /** The part of a proposition that the reader has gone to. */
  part: v.optional(v.nullable(v.picklist(PARTS)), null),
  /** The part of a proposition whose smallest counterexamples are wanted. */
  search: v.optional(v.nullable(v.picklist([...PARTS, 'all'])), null),
  reach: v.optional(v.picklist(REACHES), 100),

  /** Whether the experiment runs on the shared universe, and not on the paper's. */
  ownUniverse: v.optional(v.boolean(), false),
  holdLength: v.optional(hold, 'fixed'),
  holdVariety: v.optional(hold, 'fixed'),
  /** The density of the random domains, in per cent. */
  density: v.optional(v.pipe(index, v.minValue(1), v.maxValue(100)), 50),
  seed: v.optional(v.pipe(index, v.maxValue(MOST_SEED)), 1),
  domains: v.optional(v.picklist(DOMAIN_COUNTS), 200),
  linked: v.optional(
    v.pipe(
      v.strictTuple([orderName, orderName]),
      v.check(([a, b]) => a !== b),
    ),
    ['LVL', 'VLL'],
  ),
  /** The chosen domain, counted from the smallest, and the panel it was chosen in. */
  point: v.optional(v.nullable(v.strictTuple([index, index])), null),
  sort: v.optional(v.picklist(['name', 'median', 'low', 'high', 'exact', 'tightest']), 'median'),
  descending: v.optional(v.boolean(), false),

  mapLength: v.optional(bound, 'exactly'),
  mapVariety: v.optional(bound, 'exactly'),
  /** The chosen cardinality and variety. With none, the map chooses where the pair differs most. */
  cell: v.optional(v.nullable(v.strictTuple([index, index])), null),
});

export type CompareInputs = v.InferOutput<typeof compareInputs>;
