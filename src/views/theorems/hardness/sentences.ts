import { assignmentIn, doubledVariables, literalCount } from '../../../analysis/reduction.ts';
import type { Multiset } from '../../../kernel/multiset.ts';
import type { Cnf } from '../../../language/cnf.ts';
import { counted, listOf, unbroken } from '../../../ui/words.ts';
import { clauseText, setText, subsetBoundsOf, supportsOf, type Candidate } from './candidates.ts';

/** What the lower bound says of the formula. */
export function lowerBoundSentence(cnf: Cnf, bound: Multiset): string {
  const assignment = assignmentIn(cnf, bound);
  if (assignment) {
    const values = cnf.variables.map((name, i) => unbroken(`${name} = ${assignment[i]}`));
    return `Satisfiable: the lower bound has no spare literal, so it gives ${listOf(values)}.`;
  }
  const twice = doubledVariables(cnf, bound).map((i) => cnf.variables[i]);
  return `Unsatisfiable: even the lower bound needs a spare literal, with ${listOf(twice)} both true and false.`;
}

/** Why the constraint accepts or refuses a set. */
export function candidateSentence(cnf: Cnf, { set, clauses, isAccepted }: Candidate): string {
  const text = setText(cnf, set);
  if (!clauses) return `${text} is accepted: it has a spare literal.`;
  if (isAccepted) return `${text} is accepted: it makes every clause true.`;
  return `${text} is refused: it makes ${unbroken(clauseText(cnf, cnf.clauses[clauses.indexOf(false)]))} false.`;
}

export function undecidedCount(cnf: Cnf): number {
  const { least, most } = subsetBoundsOf(supportsOf(cnf));
  return literalCount(cnf, most) - literalCount(cnf, least);
}

export function subsetSentence(cnf: Cnf): string {
  const all = 2 * cnf.variables.length;
  return cnf.variables.length > 1
    ? `Subset bounds leave all ${all} literals undecided, and need not read a clause to know it.`
    : `Subset bounds settle ${counted(all - undecidedCount(cnf), 'literal')} here, since there is no second variable to hold a spare one.`;
}
