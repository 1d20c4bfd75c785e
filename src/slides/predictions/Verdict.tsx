import type { ReactNode } from 'react';
import { Sentence } from '../../ui/Sentence.tsx';
import styles from './Verdict.module.css';

interface VerdictProps {
  /** Undefined if no answer was given. */
  readonly isRight?: boolean;
  readonly text: string;
}

export function Verdict({ isRight, text }: VerdictProps): ReactNode {
  return (
    <Sentence className={styles.verdict}>
      {isRight !== undefined && <b data-right={isRight}>{isRight ? '✓ Right. ' : '✗ Not quite. '}</b>}
      {text}
    </Sentence>
  );
}
