import { doubledVariables } from '../../../analysis/reduction.ts';
import type { Multiset } from '../../../kernel/multiset.ts';
import { compare, ORDERS } from '../../../kernel/order.ts';
import { unbroken } from '../../../kernel/phrases.ts';
import { printLiteral, type Cnf, type CnfLiteral } from '../../../language/cnf.ts';

// A set here is a vector over the literals ¬a, a, ¬b, b… The clauses' elements are in every solution, so they are left out.

/** A set that holds a literal for each variable. No other set can meet the constraint. */
export interface Candidate {
  readonly set: Multiset;
  /** Whether it makes each clause true. Null if it has a spare literal, since its clauses are then not checked. */
  readonly clauses: readonly boolean[] | null;
  readonly isAccepted: boolean;
}

export function literalsOf({ variables }: Cnf): CnfLiteral[] {
  return variables.flatMap((_, variable) => [false, true].map((positive) => ({ variable, positive })));
}

export function literalsIn(cnf: Cnf, set: Multiset): CnfLiteral[] {
  return literalsOf(cnf).filter((_, i) => set[i] > 0);
}

export function setText(cnf: Cnf, set: Multiset): string {
  return `{${literalsIn(cnf, set)
    .map((literal) => printLiteral(cnf, literal))
    .join(', ')}}`;
}

export function clauseText(cnf: Cnf, clause: readonly CnfLiteral[]): string {
  return clause.map((literal) => printLiteral(cnf, literal)).join(' ∨ ');
}

export function formulaText(cnf: Cnf): string {
  return cnf.clauses.map((clause) => unbroken(`(${clauseText(cnf, clause)})`)).join(' ∧ ');
}

const [FALSE, TRUE, BOTH] = [
  [1, 0],
  [0, 1],
  [1, 1],
];

function candidateOf(cnf: Cnf, set: Multiset): Candidate {
  const holds = ({ variable, positive }: CnfLiteral): boolean => set[2 * variable + Number(positive)] > 0;
  const clauses =
    doubledVariables(cnf, set).length > 0 ? null : cnf.clauses.map((clause) => clause.some(holds));
  return { set, clauses, isAccepted: clauses?.every(Boolean) ?? true };
}

/** Every candidate, in LL. The first that is accepted is the lower bound. */
export function candidatesOf(cnf: Cnf): Candidate[] {
  return cnf.variables
    .reduce<Multiset[]>(
      (sets) => sets.flatMap((set) => [FALSE, TRUE, BOTH].map((pair) => [...set, ...pair])),
      [[]],
    )
    .sort((a, b) => compare(ORDERS.LL, a, b))
    .map((set) => candidateOf(cnf, set));
}

export function lowerBoundPlace(candidates: readonly Candidate[]): number {
  return candidates.findIndex(({ isAccepted }) => isAccepted);
}

/**
 * Accepted sets that settle the subset bounds. From two variables up, these four have each literal both in and out,
 * and they are found without reading a clause. One variable has no other to double, so it needs all its solutions.
 */
export function supportsOf(cnf: Cnf): Multiset[] {
  const last = cnf.variables.length - 1;
  if (last === 0) return candidatesOf(cnf).flatMap(({ set, isAccepted }) => (isAccepted ? [set] : []));
  return [0, last].flatMap((doubled) =>
    [TRUE, FALSE].map((pair) => cnf.variables.flatMap((_, i) => (i === doubled ? BOTH : pair))),
  );
}

/** What all of some sets hold, and what any of them does. */
export function subsetBoundsOf(sets: readonly Multiset[]): { least: Multiset; most: Multiset } {
  return {
    least: sets[0].map((_, i) => Math.min(...sets.map((set) => set[i]))),
    most: sets[0].map((_, i) => Math.max(...sets.map((set) => set[i]))),
  };
}
