import { printCount } from '../../kernel/print.ts';
import type { Model } from '../../language/syntax.ts';
import { censusOf } from '../census.ts';
import type { Deadline } from '../work.ts';

/** The model would take too much memory to search. The message is a sentence for the user. */
export class TooLarge extends Error {}

/** With its tree, its copy and its evaluator, a symbol takes up to 200 bytes. */
const MOST_SYMBOLS = 2_000_000;

export function checkSize({ constraints, objective }: Model, deadline: Deadline): void {
  let symbols = 0;
  for (const expression of [
    ...constraints.map(({ condition }) => condition),
    ...(objective ? [objective.term] : []),
  ]) {
    const { nodes } = censusOf(expression, MOST_SYMBOLS);
    if ((symbols += nodes) > MOST_SYMBOLS)
      throw new TooLarge(
        `Written out, this model has more than ${printCount(MOST_SYMBOLS)} symbols, and a search could run out of memory. Use smaller ranges.`,
      );
    deadline.checkAfter(nodes);
  }
}
