import { isSetUniverse, type Multiset } from '../../kernel/multiset.ts';
import {
  integerAt,
  numberTerm,
  type Constraint,
  type Condition,
  type Names,
  type Objective,
} from '../../language/syntax.ts';
import { censusOf } from '../census.ts';
import { countOf } from '../terms.ts';

/** A branch on a variable's position, in the first order that the representation keeps. */
export interface PositionBranch {
  readonly variable: number;
  readonly operator: '=' | '≻' | '≺' | '⪯';
  readonly value: Multiset;
}

/** A branch on one count of a variable. */
export interface CountBranch {
  readonly variable: number;
  readonly operator: '=' | '>' | '<' | '≤';
  /** It is 0 for an integer, which is its vector's one count. */
  readonly element: number;
  readonly count: number;
}

export type Branch = PositionBranch | CountBranch;

/** The two branches of a choice, in the order that they are tried. They split a domain into two non-empty parts. */
export type Branches = readonly [Branch, Branch];

export type Side = 'first' | 'second';

/** A constraint that may have no place in the model's text. */
export type BareConstraint = Pick<Constraint, 'condition' | 'scope'>;

/** What a branch says. In a universe of sets, a branch on a count says whether the element is a member. */
export function branchCondition(branch: Branch, names: Names): Condition {
  const variable = { kind: 'variable', index: branch.variable } as const;
  if ('value' in branch) {
    const sides = { left: variable, right: { kind: 'constant', value: branch.value } } as const;
    return branch.operator === '='
      ? { kind: 'inclusion', operator: '=', ...sides }
      : { kind: 'position', operator: branch.operator, ...sides };
  }
  const { operator, element, count } = branch;
  if (isSetUniverse(names.universe) && !integerAt(names, branch.variable)) {
    const isMember: Condition = { kind: 'membership', element, of: variable };
    return operator === '>' || (operator === '=' && count === 1) ? isMember : { kind: 'not', of: isMember };
  }
  const left = countOf(names, branch.variable, element);
  return { kind: 'comparison', operator, left, right: numberTerm(count) };
}

const elementOf = (branch: Branch): number | null => ('element' in branch ? branch.element : null);
const raisesLowerBound = ({ operator }: Branch): boolean => operator === '≻' || operator === '>';

/** A later branch lies within what an earlier one left, so it implies any that moved the same bound. */
function implies(later: Branch, earlier: Branch): boolean {
  if (later.variable !== earlier.variable || elementOf(later) !== elementOf(earlier)) return false;
  return later.operator === '=' || raisesLowerBound(later) === raisesLowerBound(earlier);
}

/** The decisions on a path after one more branch. Those that it implies are left out, since they can prune no more. */
export function withDecision(path: readonly Branch[], branch: Branch): Branch[] {
  const decisions = path.filter((earlier) => !implies(branch, earlier));
  decisions.push(branch);
  return decisions;
}

/** The constraint of branch and bound: the objective is strictly better than a value. */
export function improvementOn({ sense, term }: Objective, value: number): BareConstraint {
  const operator = sense === 'minimize' ? '<' : '>';
  return {
    condition: { kind: 'comparison', operator, left: term, right: numberTerm(value) },
    scope: censusOf(term).scope,
  };
}
