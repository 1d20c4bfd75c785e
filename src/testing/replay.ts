// Replay by brute force, on lists of values. Like the oracle, it shares no code with the product.
import { orderInUse, supportedValues } from './consistency.ts';
import { allMultisets, closureValues, sortedIn } from './oracle.ts';

/** The two branches of a node, as conditions. Integers are numbers, and the rest multisets. */
function branchesOf(counts, name, lists, { variables = 'declared', values = 'lower' }) {
  const unfixed = [...lists.keys()].filter((i) => lists[i].length > 1);
  const [i] = variables === 'smallest' ? unfixed.sort((a, b) => lists[a].length - lists[b].length) : unfixed;
  if (i === undefined) return [];
  let numberOf = (value) => value;
  if (Array.isArray(lists[i][0]) && /^(SB|HYBRID)/.test(name)) {
    const element = lists[i][0].findIndex((count, e) => lists[i].some((m) => m[e] !== count));
    numberOf = (m) => m[element];
  } else if (Array.isArray(lists[i][0])) {
    const ranks = new Map(
      sortedIn(orderInUse(name), allMultisets(counts)).map((m, rank) => [String(m), rank]),
    );
    numberOf = (m) => ranks.get(String(m));
  }
  const [lower, upper] = [Math.min, Math.max].map((end) => end(...lists[i].map(numberOf)));
  const middle = Math.floor((lower + upper) / 2);
  const sides = {
    lower: [(n) => n === lower, (n) => n > lower],
    upper: [(n) => n === upper, (n) => n < upper],
    split: [(n) => n <= middle, (n) => n > middle],
  }[values];
  return sides.map((holds) => ({ scope: [i], of: (tuple) => holds(numberOf(tuple[i])) }));
}

/**
 * Every decision on the path stays a constraint of its own. Also gives the fails below each earlier node.
 * `variables` is their number, or a list that has each integer's values, and null for each multiset.
 */
export function replayByBruteForce(
  { counts, variables, conditions, sense, term },
  guide,
  follower,
  mode,
  strategy = {},
) {
  const total = { fails: 0, both: 0, saved: 0, missed: 0, earlier: 0 };
  const savings = [];
  let [nodes, best, isOver] = [0, null, false];

  const closures = {};
  const closure = (name, values) =>
    typeof values[0] === 'number'
      ? Array.from({ length: values.at(-1) - values[0] + 1 }, (_, i) => values[0] + i)
      : (closures[`${name} ${values}`] ??= closureValues(counts, name, values));

  /** A condition that gives its scope spares trying the other variables' values. */
  function revise(name, lists, { of, scope = [...lists.keys()] }) {
    const tried = lists.map((list, i) => (scope.includes(i) ? list : list.slice(0, 1)));
    return supportedValues(tried, (values) => of(values, orderInUse(guide))).map((values, i) =>
      values.length === 0 ? [] : values.length === tried[i].length ? lists[i] : closure(name, values),
    );
  }

  function fixpoint(name, start, decisions) {
    const improves = (values) => (sense === 'minimize' ? term.of(values) < best : term.of(values) > best);
    const all = [...decisions, ...conditions, ...(best === null ? [] : [{ ...term, of: improves }])];
    let lists = start;
    for (let before = -1; before !== lists.flat().length;) {
      before = lists.flat().length;
      for (const condition of all) lists = revise(name, lists, condition);
    }
    return lists[0].length === 0 ? null : lists;
  }

  function visit(guideAbove, followerAbove, decisions) {
    const node = nodes++;
    const guideLists = fixpoint(guide, guideAbove, decisions);
    const followerLists = followerAbove && fixpoint(follower, followerAbove, decisions);
    if (!guideLists) {
      total.fails++;
      total[followerLists ? 'missed' : followerAbove ? 'both' : 'saved']++;
      return;
    }
    const branches = branchesOf(counts, guide, guideLists, strategy);
    if (branches.length === 0 && mode === 'best') best = term.of(guideLists.map(([value]) => value));
    isOver = branches.length === 0 && mode === 'first';
    const failsBefore = total.fails;
    for (const branch of branches) if (!isOver) visit(guideLists, followerLists, [...decisions, branch]);
    if (followerAbove && !followerLists) {
      total.earlier++;
      savings.push({ node, saved: total.fails - failsBefore });
    }
  }

  const start = (Array.isArray(variables) ? variables : Array(variables).fill(null)).map(
    (integers) => integers ?? allMultisets(counts),
  );
  visit(start, start, []);
  return { counts: total, savings, nodes };
}
