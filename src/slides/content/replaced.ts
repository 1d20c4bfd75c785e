/** Released slides that are gone, each with the slide that took its place. Links and stored progress hold their ids. */
const REPLACED = new Map(
  Object.entries({
    'cartons-aims': 'plates',
    'cat-food': 'plates',
    'occurrence-vector': 'vectors',
    'solvers-aims': 'solver',
    'subset-aims': 'lattice',
    'counts-alone': 'diamond-too-big',
    'intervals-aims': 'vectors',
    'll-interval': 'closure-question',
    'closure-answer': 'closure-question',
    'orders-aims': 'variety-question',
    'eight-orders': 'colex-rule',
    'variety-across-lengths': 'exact',
    'it-depends': 'length-question',
    'propagation-aims': 'support-question',
    sharing: 'wiped-out',
    'search-aims': 'steiner',
    'steiner-race': 'recomputed',
    'findings-aims': 'expressive',
    'compact-over-all-sets': 'compact-question',
    'hardness-aims': 'boxes-race',
    'theorem-1': 'first-accepted',
    'theorem-1-unsatisfiable': 'no-assignment',
    'own-aims': 'coins-question',
    'by-total': 'coins-question',
  }),
);

export const currentId = (id: string): string => REPLACED.get(id) ?? id;
