/**
 * A right and a wrong answer to each prediction of the lessons, with a part of what the wrong one is told. An answer
 * is the options to tap, or the tiles at which the lower and the upper bound are put.
 */
export const ANSWERS = {
  cardinality: [['{1,2,2}', '{1,1,2}'], ['{1,2,2}'], '{1,1,2} is missing. It has 3 dots'],
  variety: [['{1}', '{2}', '{1,1}', '{2,2}'], ['{1}', '{2}', '{1,2}'], '{1,2} uses 2 columns'],
  'number-bounds': [['6'], ['5'], 'a = 5 needs b = 10, which is too large'],
  'only-the-ends': [['1', '9'], ['1', '5', '9'], '5 breaks the rule, but no bound can reach it'],
  lattice: [['{1,1,2}'], ['{1,1,2,2}'], '{1,1,2,2} holds them all, but has a 2 to spare'],
  'diamond-question': [['{1,1,2,2}'], ['{1,1,2}'], '{1,1,2} does not hold {2,2}'],
  vectors: [['{a,b,b}'], ['{a,a,b}'], '{a,a,b} has 2 of a and 1 of b, so it is ⟨2,1⟩'],
  ll: [['{b,b}'], ['{a,b}'], '{b,b} comes before {a,b} by lex'],
  'll-sort': [
    ['{b,b}', '{a,c}', '{a,b}', '{b,c,c}'],
    ['{b,b}', '{a,b}', '{a,c}', '{b,c,c}'],
    '{a,c} comes before {a,b} by lex: occ(b) is 0 < 1',
  ],
  'closure-question': [['{1}', '{1,1}'], ['{1}', '{1,2}'], 'Your bounds leave out {1,1}'],
  'variety-question': [['{1,2}', '{1,1,2,2}'], ['{2,2}', '{1,1,2,2}'], '{2,2} lies before the lower bound'],
  'length-question': [['LVL'], ['VLL'], 'VLL also keeps {1,1,1}'],
  'support-question': [['{2,2}', '{1,2}'], ['{2,2}', '{1,2,2}'], '{1,2,2} breaks |X| = 2'],
  revision: [['{2,2}', '{1,1}'], ['{2,2}', '{1,2}'], '{1,2} has no support'],
  steiner: [['{2,2,3}'], ['{1,2,3}'], '{1,2,3} shares {1,2} with {1,1,2}'],
  'golfers-race': [['VL'], ['LL'], 'LL has 1,007 more fails'],
  'set-bounds': [['{2}'], ['∅'], 'they all hold a 2 as well'],
  'length-lex': [['{1,4}'], ['{2,3}'], '{1,4} comes before {2,3}'],
  fano: [['3', '4', '7'], ['3', '4', '1'], '1 is on 3 lines already'],
  symmetry: [
    ['{1,2,3}', '{1,4,5}', '{2,4,6}', '{2,5,7}'],
    ['{1,2,3}', '{1,4,5}', '{2,5,7}', '{2,4,6}'],
    '{2,4,6} comes before {2,5,7}',
  ],
  'fano-race': [['length-lex'], ['SB'], 'Its bounds can hold neither'],
  'model-none': [
    ['sum(Box) = U', 'forall(i in 1..3)(fig in Box[i])'],
    ['sum(Box) = U', 'lime in Box[1]'],
    '“a lime in the first” is not to blame',
  ],
  'compact-question': [['LL'], ['LVL'], 'LVL also keeps {1,1}'],
  recomputed: [['SB+CR+VR'], ['LVL'], 'LVL has 226 more fails'],
  'boxes-race': [['SB'], ['VL'], 'VL has 12 more fails'],
  'exact-cost': [['quick'], ['exact'], 'It looks for a support for each bound'],
  'three-sat': [['{¬a, b}'], ['{a, b}'], '{a, b} makes (¬a ∨ ¬b) false'],
  'no-assignment': [['{a, b, ¬b}'], ['{¬a, b}'], '{¬a, b} makes (a ∨ ¬b) false'],
  'coins-question': [['Total'], ['LVL'], 'LVL also keeps {1,1}'],
  'change-race': [['Total'], ['LL'], 'LL has 4 more fails'],
} as const;
