import { doubledVariables, literalCount } from '../../../analysis/reduction.ts';
import type { Multiset } from '../../../kernel/multiset.ts';
import type { Cnf } from '../../../language/cnf.ts';
import { counted, unbroken } from '../../../ui/words.ts';
import { clauseText, setText, subsetBoundsOf, supportsOf, type Candidate } from './candidates.ts';

/** What the lower bound says of the formula. */
export function lowerBoundSentence(cnf: Cnf, bound: Multiset): string {
  const first = `the first set that the constraint accepts, ${unbroken(setText(cnf, bound))},`;
  return doubledVariables(cnf, bound).length === 0
    ? `Satisfiable: ${first} makes the formula true.`
    : `Unsatisfiable: ${first} needs a spare literal.`;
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
