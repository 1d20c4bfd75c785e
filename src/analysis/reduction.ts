import { cardinality, type Multiset } from '../kernel/multiset.ts';
import type { Cnf, CnfLiteral } from '../language/cnf.ts';

// Theorem 1's reduction from 3-SAT, with N variables and M clauses. Elements are numbered from 1.

/** 2i says that the i-th variable is true, and 2i − 1 that it is false. */
function literalElement({ variable, positive }: CnfLiteral): number {
  return 2 * variable + (positive ? 2 : 1);
}

/** The clauses come after the 2N literals. */
function clauseElement({ variables }: Cnf, clause: number): number {
  return 2 * variables.length + clause + 1;
}

/**
 * One set variable and one constraint. The paper's starting domain makes the set hold every clause.
 * An LL interval cannot say that, so here the constraint does.
 */
export function reductionModel(cnf: Cnf): string {
  const [n, m] = [cnf.variables.length, cnf.clauses.length];
  const has = (literal: CnfLiteral): string => `${literalElement(literal)} ∈ S`;
  const valued = cnf.variables.map(
    (_, variable) => `(${has({ variable, positive: false })} ∨ ${has({ variable, positive: true })}) ∧`,
  );
  const satisfied = cnf.clauses.map(
    (clause, i) => `(${[`${clauseElement(cnf, i)} ∉ S`, ...clause.map(has)].join(' ∨ ')})`,
  );
  return `universe {1..${2 * n + m}}
var S
# S holds every clause,
{${2 * n + 1}..${2 * n + m}} ⊆ S ∧
# a literal for each variable,
${valued.map((text, i) => (i === 0 ? '' : i % 2 === 0 ? '\n' : ' ') + text).join('')}
# and a spare literal or no false clause
(|S ∩ {1..${2 * n}}| > ${n} ∨
  ${satisfied.join(' ∧\n  ')})
`;
}

function holdsLiteral(set: Multiset, literal: CnfLiteral): boolean {
  return set[literalElement(literal) - 1] > 0;
}

export function literalCount({ variables }: Cnf, set: Multiset): number {
  return cardinality(set.slice(0, 2 * variables.length));
}

/** The variables that a set makes both true and false. */
export function doubledVariables({ variables }: Cnf, set: Multiset): number[] {
  return [...variables.keys()].filter((variable) =>
    [true, false].every((positive) => holdsLiteral(set, { variable, positive })),
  );
}
