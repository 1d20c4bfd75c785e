import type { Multiset } from '../../kernel/multiset.ts';
import { OPERATORS, type MultisetOperator } from '../../language/operators.ts';
import { multisetVar, intVarsOf, type MultisetVar } from './multisetVar.ts';
import type { IntVar, IntSolver } from './intSolver.ts';
import {
  narrowBelow,
  narrowBelowSum,
  narrowDistance,
  narrowExcess,
  narrowMax,
  narrowMin,
  narrowSum,
  narrowTotal,
} from './arithmetic.ts';

/**
 * The regions of two multisets' Venn diagram. All four get variables whichever is asked for, because the
 * identities between their lengths and varieties prune far more than the counts alone.
 */
interface Venn {
  readonly both: MultisetVar;
  readonly either: MultisetVar;
  readonly onlyLeft: MultisetVar;
  readonly onlyRight: MultisetVar;
}

type Rule = (cp: IntSolver, a: IntVar, b: IntVar, result: IntVar) => void;

/** Each operator's pruning rules: on one element's counts, and on the three lengths. They need only be sound. */
const RULES: Record<MultisetOperator, { readonly counts: Rule; readonly lengths: Rule }> = {
  '⊎': { counts: narrowSum, lengths: narrowSum },
  '∩': {
    counts: narrowMin,
    lengths(cp, a, b, result) {
      narrowBelow(cp, result, a);
      narrowBelow(cp, result, b);
    },
  },
  '∪': {
    counts: narrowMax,
    lengths(cp, a, b, result) {
      narrowBelow(cp, a, result);
      narrowBelow(cp, b, result);
      narrowBelowSum(cp, result, a, b);
    },
  },
  '∖': {
    counts: narrowExcess,
    lengths(cp, a, b, result) {
      narrowBelow(cp, result, a);
      narrowBelowSum(cp, a, b, result);
    },
  },
  '△': {
    counts: narrowDistance,
    lengths(cp, a, b, result) {
      narrowBelowSum(cp, result, a, b);
      narrowBelowSum(cp, a, b, result);
      narrowBelowSum(cp, b, a, result);
    },
  },
};

/**
 * `counts` gives each operation its own rules, which is quickest to propagate. `venn` also keeps the regions of the
 * operands' Venn diagram, which pays in a search for supports.
 */
export type Detail = 'counts' | 'venn';

/** Makes a variable for the result of each operation, shared among repeats of that operation. */
export class Operations {
  private readonly sums = new Map<string, MultisetVar>();
  private readonly diagrams = new Map<string, Venn>();

  constructor(
    private readonly cp: IntSolver,
    private readonly detail: Detail,
  ) {}

  /** A chain is read from the left. */
  of(operator: MultisetOperator, ...operands: MultisetVar[]): MultisetVar {
    if (this.detail === 'counts' && operator === '⊎') return addTotal(this.cp, operands);
    return operands.reduce(
      (a, b) =>
        (this.detail === 'venn' && this.region(operator, a, b)) || addOperation(this.cp, operator, a, b),
    );
  }

  private region(operator: MultisetOperator, a: MultisetVar, b: MultisetVar): MultisetVar | null {
    switch (operator) {
      case '⊎':
        return this.sum(a, b);
      case '∩':
        return this.venn(a, b).both;
      case '∪':
        return this.venn(a, b).either;
      case '∖':
        return this.venn(a, b).onlyLeft;
      case '△':
        return this.sum(this.venn(a, b).onlyLeft, this.venn(a, b).onlyRight);
      default:
        return null;
    }
  }

  private sum(a: MultisetVar, b: MultisetVar): MultisetVar {
    const name = `${Math.min(a.length, b.length)} ${Math.max(a.length, b.length)}`;
    if (!this.sums.has(name)) this.sums.set(name, addSum(this.cp, a, b));
    return this.sums.get(name)!;
  }

  private venn(a: MultisetVar, b: MultisetVar): Venn {
    const name = `${a.length} ${b.length}`;
    if (!this.diagrams.has(name)) {
      const venn = addVenn(this.cp, a, b);
      this.diagrams.set(`${b.length} ${a.length}`, {
        ...venn,
        onlyLeft: venn.onlyRight,
        onlyRight: venn.onlyLeft,
      });
      this.diagrams.set(name, venn);
    }
    return this.diagrams.get(name)!;
  }
}

function mostOf(cp: IntSolver, m: MultisetVar): Multiset {
  return m.counts.map((x) => cp.max[x]);
}

function resultVar(cp: IntSolver, operator: '⊎' | '∩' | '∪', a: MultisetVar, b: MultisetVar): MultisetVar {
  return multisetVar(
    cp,
    a.counts.map((x, i) => OPERATORS[operator].onCounts(cp.max[x], cp.max[b.counts[i]])),
  );
}

/** No operator gives more copies than its operands have together. */
function resultAmong(cp: IntSolver, operands: readonly MultisetVar[]): MultisetVar {
  const most = operands[0].counts.map((_, i) =>
    operands.reduce((sum, { counts }) => sum + cp.max[counts[i]], 0),
  );
  return multisetVar(cp, most);
}

function addOperation(
  cp: IntSolver,
  operator: MultisetOperator,
  a: MultisetVar,
  b: MultisetVar,
): MultisetVar {
  const result = resultAmong(cp, [a, b]);
  const { counts, lengths } = RULES[operator];
  cp.post([...a.counts, ...b.counts, ...result.counts], () => {
    for (let i = 0; i < a.counts.length; i++) counts(cp, a.counts[i], b.counts[i], result.counts[i]);
  });
  cp.post([a.length, b.length, result.length], () => lengths(cp, a.length, b.length, result.length));
  return result;
}

/** A whole chain of ⊎ is one sum for each element, and one for the length. */
function addTotal(cp: IntSolver, operands: readonly MultisetVar[]): MultisetVar {
  const total = resultAmong(cp, operands);
  const postTotal = (parts: readonly IntVar[], sum: IntVar): void =>
    cp.post([...parts, sum], () => narrowTotal(cp, parts, sum));
  total.counts.forEach((sum, i) =>
    postTotal(
      operands.map(({ counts }) => counts[i]),
      sum,
    ),
  );
  postTotal(
    operands.map(({ length }) => length),
    total.length,
  );
  return total;
}

/** What a ⊎ b = sum implies for their lengths and varieties. */
function postSumOfKeys(cp: IntSolver, a: MultisetVar, b: MultisetVar, sum: MultisetVar): void {
  cp.post(
    [a, b, sum].flatMap(({ length, variety }) => [length, variety]),
    () => {
      const { min, max } = cp;
      narrowSum(cp, a.length, b.length, sum.length);
      cp.narrow(sum.variety, Math.max(min[a.variety], min[b.variety]), max[a.variety] + max[b.variety]);
      cp.narrow(a.variety, min[sum.variety] - max[b.variety], max[sum.variety]);
      cp.narrow(b.variety, min[sum.variety] - max[a.variety], max[sum.variety]);
    },
  );
}

function addSum(cp: IntSolver, a: MultisetVar, b: MultisetVar): MultisetVar {
  const sum = resultVar(cp, '⊎', a, b);
  sum.counts.forEach((x, i) =>
    cp.post([a.counts[i], b.counts[i], x], () => narrowSum(cp, a.counts[i], b.counts[i], x)),
  );
  postSumOfKeys(cp, a, b, sum);
  return sum;
}

function addVenn(cp: IntSolver, a: MultisetVar, b: MultisetVar): Venn {
  if (a === b) {
    const empty = multisetVar(
      cp,
      a.counts.map(() => 0),
    );
    return { both: a, either: a, onlyLeft: empty, onlyRight: empty };
  }
  const [both, either] = [resultVar(cp, '∩', a, b), resultVar(cp, '∪', a, b)];
  const [onlyLeft, onlyRight] = [multisetVar(cp, mostOf(cp, a)), multisetVar(cp, mostOf(cp, b))];
  const multisets = [a, b, both, either, onlyLeft, onlyRight];
  a.counts.forEach((_, i) =>
    postVennCounts(
      cp,
      multisets.map((m) => m.counts[i]),
    ),
  );
  postSumOfKeys(cp, both, onlyLeft, a);
  postSumOfKeys(cp, both, onlyRight, b);
  postSumOfKeys(cp, a, onlyRight, either);
  postSumOfKeys(cp, b, onlyLeft, either);

  const [total, apart] = [0, 1].map(() => cp.intVar(0, 2 * a.counts.length));
  cp.post([total, apart, ...multisets.map(({ variety }) => variety)], () => {
    narrowSum(cp, a.variety, b.variety, total);
    narrowSum(cp, both.variety, either.variety, total);
    // No element has more copies on the left and also more on the right.
    narrowSum(cp, onlyLeft.variety, onlyRight.variety, apart);
    narrowBelow(cp, apart, either.variety);
  });
  return { both, either, onlyLeft, onlyRight };
}

/** Links one element's occurrences in the two multisets and the four regions. */
function postVennCounts(cp: IntSolver, counts: readonly IntVar[]): void {
  const [a, b, both, either, onlyLeft, onlyRight] = counts;
  const propagate = (): void => {
    const { min, max } = cp;
    narrowMin(cp, a, b, both);
    narrowMax(cp, a, b, either);
    cp.narrow(onlyLeft, 0, min[onlyRight] > 0 ? 0 : Math.max(0, max[a] - min[b]));
    cp.narrow(onlyRight, 0, min[onlyLeft] > 0 ? 0 : Math.max(0, max[b] - min[a]));
    narrowSum(cp, both, onlyLeft, a);
    narrowSum(cp, both, onlyRight, b);
    narrowSum(cp, a, onlyRight, either);
    narrowSum(cp, b, onlyLeft, either);
  };
  cp.post(counts, propagate, 4);
}

/** Reification: a new variable that is 1 if a = b, and 0 if not. */
export function isSameMultiset(
  cp: IntSolver,
  a: MultisetVar,
  b: MultisetVar,
  detail: Detail = 'venn',
): IntVar {
  // A variable's length and variety may lag behind its counts, unless the detail links them.
  const firstDeciding = detail === 'venn' ? 0 : 2;
  const truth = cp.intVar(a === b ? 1 : 0, 1);
  const [left, right] = [intVarsOf(a), intVarsOf(b)];
  const propagate = (): void => {
    const { min, max } = cp;
    let fixed = true;
    for (let i = 0; i < left.length; i++) {
      if (max[left[i]] < min[right[i]] || max[right[i]] < min[left[i]]) return cp.narrow(truth, 0, 0);
      if (min[truth] === 1) {
        cp.narrow(left[i], min[right[i]], max[right[i]]);
        cp.narrow(right[i], min[left[i]], max[left[i]]);
      }
      fixed &&= i < firstDeciding || (cp.isFixed(left[i]) && cp.isFixed(right[i]));
    }
    if (fixed) cp.narrow(truth, 1, 1);
  };
  cp.post([truth, ...left, ...right], propagate, 1);
  return truth;
}

/** Reification: a new variable that is 1 if a ⊆ b, and 0 if not. */
export function isSubMultiset(cp: IntSolver, a: MultisetVar, b: MultisetVar): IntVar {
  const truth = cp.intVar(0, 1);
  const elements = [...a.counts.keys()].filter((i) => cp.max[a.counts[i]] > cp.min[b.counts[i]]);
  const [left, right] = [a, b].map(({ counts }) => elements.map((i) => counts[i]));
  cp.post([truth, a.length, b.length, a.variety, b.variety, ...left, ...right], () => {
    const { min, max } = cp;
    if (min[truth] === 1) {
      narrowBelow(cp, a.length, b.length);
      narrowBelow(cp, a.variety, b.variety);
      for (let i = 0; i < left.length; i++) narrowBelow(cp, left[i], right[i]);
      return;
    }
    // The elements that may still have more copies in a.
    let open = 0;
    let last = 0;
    for (let i = 0; i < left.length; i++) {
      if (min[left[i]] > max[right[i]]) return cp.narrow(truth, 0, 0);
      if (max[left[i]] <= min[right[i]]) continue;
      open++;
      last = i;
    }
    if (open === 0) cp.narrow(truth, 1, 1);
    else if (open === 1 && max[truth] === 0) narrowBelow(cp, right[last], left[last], 1);
  });
  return truth;
}
