import { assignmentIn, doubledVariables, literalCount } from '../../../analysis/reduction.ts';
import type { Box } from '../../../kernel/box.ts';
import type { Multiset } from '../../../kernel/multiset.ts';
import type { Cnf } from '../../../language/cnf.ts';
import { listOf, plural, unbroken } from '../../../ui/words.ts';

export function lowerBoundSentence(cnf: Cnf, bound: Multiset): string {
  const held = literalCount(cnf, bound);
  const opening = `LL puts short sets first, and its lower bound holds ${held} ${plural(held, 'literal')}`;
  const assignment = assignmentIn(cnf, bound);
  if (assignment) {
    const values = cnf.variables.map((name, i) => unbroken(`${name} = ${assignment[i]}`));
    return `${opening}, one for each variable. With none to spare, it must satisfy every clause: ${listOf(values)}.`;
  }
  const twice = doubledVariables(cnf, bound).map((i) => cnf.variables[i]);
  return `${opening}, with ${listOf(twice)} both true and false. A satisfying assignment would need only ${cnf.variables.length} and would have come earlier, so there is none.`;
}

export function openLiterals(cnf: Cnf, { least, most }: Box): number {
  return literalCount(cnf, most) - literalCount(cnf, least);
}

export function subsetSentence(cnf: Cnf, bounds: Box): string {
  const [all, open] = [2 * cnf.variables.length, openLiterals(cnf, bounds)];
  return open === all
    ? `Subset bounds leave all ${all} literals open: any assignment with a spare literal added is a support, whatever the clauses say.`
    : `Subset bounds settle ${all - open} of the ${all} literals here. With a second variable to hold the spare literal, they would have room to leave them open.`;
}
