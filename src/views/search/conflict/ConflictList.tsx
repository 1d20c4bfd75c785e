import type { ReactNode } from 'react';
import { printCount } from '../../../kernel/print.ts';
import { placeOf } from '../../../language/errors.ts';
import type { Model } from '../../../language/syntax.ts';
import type { Conflict } from '../../../solver/conflict.ts';
import type { JobHandle } from '../../../store/job.ts';
import { Sentence } from '../../../ui/Sentence.tsx';
import { constraintText } from '../../common/phrases.ts';
import styles from './conflict.module.css';

const MOST_LISTED = 100;
const LONGEST_CONSTRAINT = 90;

const withNotIn = (constraint: string): string => constraint.replace(/^not ([^\s(]+) ∈ /, '$1 ∉ ');

interface ConflictListProps {
  readonly model: Model;
  readonly text: string;
  readonly found: Conflict | undefined;
  readonly status: JobHandle<unknown>['status'];
  /** Controls, which stand before the list since it can be long. */
  readonly children?: ReactNode;
}

function conflictSentence({ model, found, status }: ConflictListProps): string {
  if (status === 'running') return 'Looking for the constraints that clash…';
  if (!found) return 'The constraints that clash were not found.';
  const [count, all] = [found.constraints.length, model.constraints.length];
  if (count === 1) return 'This constraint has no solution, even on its own.';
  const these =
    count < all
      ? `These ${printCount(count)} of the ${printCount(all)} constraints`
      : count === 2
        ? 'The two constraints'
        : `All ${printCount(count)} constraints`;
  const why = status === 'done' ? 'Time ran out' : 'The work was stopped';
  return found.minimal
    ? `${these} have no solution together. Leave out any one of them, and the clash is gone.`
    : `${these} have no solution together. ${why} before it was known whether each is needed.`;
}

/** What was proved of a conflict, and its constraints, each with its line and its indices filled in. */
export function ConflictList(props: ConflictListProps): ReactNode {
  const { model, text, found, status, children } = props;
  const constraints = status === 'running' ? [] : (found?.constraints ?? []);
  return (
    <div className={styles.conflict}>
      <div role="status">
        <Sentence>{conflictSentence(props)}</Sentence>
      </div>
      {children}
      {constraints.length > 0 && (
        <ul className={styles.list} aria-label="Constraints that clash">
          {constraints.slice(0, MOST_LISTED).map((i) => {
            const { span, indices } = model.constraints[i];
            return (
              <li key={i}>
                <b translate="no">{withNotIn(constraintText(model, i, LONGEST_CONSTRAINT))}</b>
                <Sentence as="span">{` line ${placeOf(text, span.from).line}${indices ? `, ${indices}` : ''}`}</Sentence>
              </li>
            );
          })}
          {constraints.length > MOST_LISTED && (
            <li>{`and ${printCount(constraints.length - MOST_LISTED)} more`}</li>
          )}
        </ul>
      )}
    </div>
  );
}
