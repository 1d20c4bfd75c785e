export interface GalleryEntry {
  readonly title: string;
  /** The problem, in two sentences. They quote no result, since the view computes those. */
  readonly problem: string;
  readonly source: string;
  readonly text: string;
  readonly racers: readonly string[];
}

/** Template design with the pressings free, for any number of templates. */
export function templateDesignText(templates: number): string {
  return `let t = ${templates}  # templates
let slots = 9
universe {Liver:slots, Rabbit:slots, Tuna:slots, Chicken:slots,
  Pilchard:slots, "Chicken Twin":slots, "Pilchard Twin":slots}
let demand = {Liver:250, Rabbit:255, Tuna:260, Chicken:800,
  Pilchard:1100, "Chicken Twin":500, "Pilchard Twin":500}
var T[1..t]
int P[1..t] in 1..1100  # pressings
forall(i in 1..t)(|T[i]| = slots)
forall(e in U)(sum(i in 1..t)(P[i] * T[i][e]) ≥ demand[e])
forall(i in 1..t-1)(P[i] ≤ P[i+1])
minimize sum(i in 1..t)(P[i])
`;
}

/** Problems to read, run and change. Links hold a model's text, so an entry may be rewritten. */
export const GALLERY = {
  fano: {
    title: 'The Fano plane',
    problem:
      'Draw seven lines through seven points, with three points on each line. Any two lines must meet in exactly one point.',
    source: 'The smallest Steiner triple system, CSPLib problem 44.',
    text: `universe {1..7}  # the points
var Line[1..7]
forall(i in 1..7)(|Line[i]| = 3)
forall(i, j in 1..7 where i < j)(|Line[i] ∩ Line[j]| = 1)
# The lines are interchangeable, so put them in order
forall(i in 1..6)(Line[i] ≺ Line[i+1])
`,
    racers: ['Def1', 'SB'],
  },
  setGolfers: {
    title: 'Social golfers, with sets',
    problem:
      'Nine golfers play in three groups of three, once a week for four weeks. No two of them may meet twice.',
    source: 'CSPLib problem 10.',
    text: `universe {Ann, Bo, Cy, Di, Ed, Flo, Gus, Hal, Ida}
let weeks = 4; let groups = 3; let size = 3
var Week[1..weeks, 1..groups]
forall(w in 1..weeks, i in 1..groups)(|Week[w,i]| = size)
# Everyone plays once a week
forall(w in 1..weeks)(sum(i in 1..groups)(Week[w,i]) = U)
# No two meet twice
forall(v, w in 1..weeks, i, j in 1..groups where v < w)(
  |Week[v,i] ∩ Week[w,j]| ≤ 1)
# Groups and weeks are interchangeable, so put them in order
forall(w in 1..weeks, i in 1..groups-1)(Week[w,i] ≺ Week[w,i+1])
forall(w in 1..weeks-1)(Week[w,1] ≺ Week[w+1,1])
`,
    racers: ['Def1', 'SB'],
  },
  change: {
    title: 'Making change',
    problem:
      'A till holds a few coins of each value, and a customer is owed 63. Pay exactly that with the fewest coins, which need not include the largest.',
    source: 'The classic change-making problem, with a till made up for this gallery.',
    text: `# The till: four coins of 1, three of 2, and so on
universe {1:4, 2:3, 5:1, 20:3, 50:1}
let owed = 63
var Change
# sum adds up the coins, repeats included
sum(Change) = owed
# The cardinality is the number of coins
minimize |Change|
`,
    racers: ['LL', 'SB'],
  },
  bins: {
    title: 'Bin packing',
    problem:
      'Eleven items of four sizes go into bins that each hold a total of ten. Pack them all into the fewest bins.',
    source: 'The classic bin packing problem, with sizes made up for this gallery.',
    text: `# The items, by size: three of size 2, and so on
universe {2:3, 3:3, 5:3, 7:2}
let n = 6; let capacity = 10
var Bin[1..n]
sum(Bin) = U
forall(i in 1..n)(sum(Bin[i]) ≤ capacity)
# The bins are interchangeable, so put them in order
forall(i in 1..n-1)(Bin[i] ⪰ Bin[i+1])
minimize sum(i in 1..n)(|Bin[i]| > 0)
`,
    racers: ['LL', 'SB'],
  },
  sums: {
    title: 'Equal sums',
    problem:
      'A bag holds ten numbers, some of them repeated. Split it into three parts that have the same sum.',
    source: 'The classic multiway number partitioning problem, with a bag made up for this gallery.',
    text: `universe {2, 2, 3, 3, 5, 5, 5, 7, 7, 9}
let n = 3
var Part[1..n]
int share in 0..50
# Together, the parts are the whole bag
sum(i in 1..n)(Part[i]) = U
forall(i in 1..n)(sum(Part[i]) = share)
# The parts are interchangeable, so put them in order
forall(i in 1..n-1)(Part[i] ⪯ Part[i+1])
`,
    racers: ['LL', 'SB'],
  },
  variety: {
    title: 'Fruit boxes: variety at work',
    problem:
      'Pack sixteen pieces of fruit into four boxes of four. Mix as little as possible: count the kinds in each box, and make the total least.',
    source:
      'Made up for this gallery. All boxes have the same length, so LVL differs from LL by variety alone.',
    text: `universe {fig:6, kiwi:5, lime:3, pear:2}
let boxes = 4
let size = 4
var Box[1..boxes]
sum(i in 1..boxes)(Box[i]) = U
forall(i in 1..boxes)(|Box[i]| = size)
# A box's variety is its number of kinds
minimize sum(i in 1..boxes)(‖Box[i]‖)
`,
    racers: ['LVL', 'LL'],
  },
  sonet: {
    title: 'SONET rings',
    problem:
      'Seven nodes of an optical network join rings of at most four, and eight pairs of them must share a ring. Use the fewest connections between a node and a ring.',
    source: 'CSPLib problem 56, instance s1ring01.',
    text: `universe {1..7}  # the nodes
let rings = 4; let capacity = 4
# The pairs that must share a ring
let from = [2, 2, 3, 3, 4, 4, 5, 6]
let to = [3, 7, 4, 6, 5, 7, 7, 7]
var Ring[1..rings]
forall(k in 1..rings)(|Ring[k]| ≤ capacity)
forall(d in 1..8)(
  exists(k in 1..rings)({from[d], to[d]} ⊆ Ring[k]))
# The rings are interchangeable, so put them in order
forall(k in 1..rings-1)(Ring[k] ⪰ Ring[k+1])
minimize sum(k in 1..rings)(|Ring[k]|)
`,
    racers: ['LL', 'SB'],
  },
  steiner: {
    title: 'A Steiner system, with arrays',
    problem:
      'Make four blocks of four elements, repeats allowed, so that any two share fewer than three. Give each block at least two different elements, and the blocks as many as possible in all.',
    source: 'Law, Lee, Woo and Walsh (2011), Table 2: ES(3,4,4,4,2).',
    text: `let t = 3; let k = 4; let u = 4; let b = 4; let v = 2
universe {1..u:k}
var B[1..b]  # the blocks
var Z[i in 1..b, j in i+1..b]  # what two blocks share
forall(i in 1..b)(|B[i]| = k)
forall(i in 1..b)(‖B[i]‖ ≥ v)
forall(i, j in 1..b where i < j)(|Z[i,j]| < t)
forall(i, j in 1..b where i < j)(B[i] ∩ B[j] = Z[i,j])
maximize sum(i in 1..b)(‖B[i]‖)
`,
    racers: ['LVL', 'LL'],
  },
  golfers: {
    title: 'Social golfers, with arrays',
    problem:
      'Three teams of three play for three weeks, in two groups of four that each mix two teams or more. Groups of different weeks should share as few teams as possible.',
    source: 'Law, Lee, Woo and Walsh (2011), Table 3: SG(3,3,3,2,4,2), after CSPLib problem 10.',
    text: `let w = 3; let m = 3; let n = 3; let g = 2; let p = 4; let v = 2
universe {1..m:n}
var G[1..w, 1..g]  # each week's groups
var Z[a in 1..w, i in 1..g, b in a+1..w, j in 1..g]
forall(a in 1..w, i in 1..g)(|G[a,i]| = p)
forall(a in 1..w, i in 1..g)(‖G[a,i]‖ ≥ v)
forall(a in 1..w)(sum(i in 1..g)(G[a,i]) ⊆ U)
forall(a, b in 1..w, i, j in 1..g where a < b)(
  G[a,i] ∩ G[b,j] = Z[a,i,b,j])
minimize sum(a, b in 1..w, i, j in 1..g where a < b)(
  ‖Z[a,i,b,j]‖)
`,
    racers: ['VL', 'LL'],
  },
  templates: {
    title: 'Template design, with free pressings',
    problem:
      'A press prints cat food boxes from two templates, each with nine slots for designs. Fill the slots and choose how often to press each, to meet every demand with the fewest pressings.',
    source: 'CSPLib problem 2, in thousands of boxes.',
    text: templateDesignText(2),
    racers: ['SB+CR+VR', 'LVL'],
  },
} as const satisfies Record<string, GalleryEntry>;

/** The entry that has exactly this model, if one does. */
export function entryWith(text: string): GalleryEntry | undefined {
  return Object.values<GalleryEntry>(GALLERY).find((entry) => entry.text.trim() === text.trim());
}
