import type { ReactNode } from 'react';
import { printCount } from '../../kernel/print.ts';
import { useNameOf } from '../../store/ownOrders.ts';
import { Count, isLong } from '../../ui/Count.tsx';
import { Sentence } from '../../ui/Sentence.tsx';
import { plural } from '../../ui/words.ts';
import type { Moment } from './moment.ts';
import type { Propagation } from './usePropagation.ts';
import styles from './Verdict.module.css';
import { endingOf } from './words/ending.ts';
import { arcText } from './words/phrases.ts';

const MOST_FACTORS = 5;

function tuplesOf(sizes: readonly (bigint | null)[]): ReactNode {
  if (sizes.length === 0 || !sizes.every((size) => size !== null)) return null;
  const tuples = sizes.reduce((product, size) => product * size);
  const hasFactors =
    sizes.length > 1 &&
    !isLong(tuples) &&
    sizes.length <= MOST_FACTORS &&
    sizes.every((size) => size < 10_000n);
  return (
    <Sentence as="span" className="quiet">
      {hasFactors && `${sizes.map(printCount).join(' × ')} = `}
      <Count value={tuples} /> {plural(tuples, 'tuple')}
    </Sentence>
  );
}

interface VerdictProps {
  readonly moment: Moment;
  readonly propagation: Propagation;
}

/** How one representation stands, for the head of its own panel. */
export function Verdict({ moment, propagation: { told, isComplete } }: VerdictProps): ReactNode {
  const nameOf = useNameOf();
  const ending = endingOf(moment, isComplete);
  const isUntold = moment !== told && told.step !== null && !told.candidate;
  const doing =
    moment.running === null
      ? !moment.step && 'nothing to do on this arc'
      : `revising ${arcText(moment, moment.running, 24)}`;
  return (
    <span className={styles.verdict}>
      {!moment.state.failure && tuplesOf(moment.state.sizes)}
      {ending && (
        <Sentence as="b" data-ending={ending.kind}>
          {nameOf(ending.text)}
        </Sentence>
      )}
      {!ending && isUntold && doing && (
        <Sentence as="span" className="quiet">
          {doing}
        </Sentence>
      )}
    </span>
  );
}
