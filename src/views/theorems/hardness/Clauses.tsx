import { Fragment, type ReactNode } from 'react';
import { assignmentIn, clauseElement } from '../../../analysis/reduction.ts';
import { printLiteral } from '../../../language/cnf.ts';
import type { Reduction } from './useReduction.ts';

/** Each clause beside its element, with the literals that the lower bound's assignment makes true. */
export function Clauses({ reduction: { cnf, outcome } }: { readonly reduction: Reduction }): ReactNode {
  const assignment = outcome && assignmentIn(cnf, outcome.lowerBound);
  return (
    <ul className="clauses" aria-label="Clauses">
      {cnf.clauses.map((clause, i) => (
        <li key={i}>
          <b>{clauseElement(cnf, i)}</b>
          <span>
            {clause.map((literal, place) => {
              const text = printLiteral(cnf, literal);
              return (
                <Fragment key={text}>
                  {place > 0 && ' ∨ '}
                  {assignment?.[literal.variable] === literal.positive ? <mark>{text}</mark> : text}
                </Fragment>
              );
            })}
          </span>
        </li>
      ))}
    </ul>
  );
}
