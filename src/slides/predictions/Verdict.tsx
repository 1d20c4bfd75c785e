import type { ReactNode } from 'react';
import { Sentence } from '../../ui/Sentence.tsx';
import styles from './Verdict.module.css';

interface VerdictProps {
  /** Undefined if no answer was given. */
  readonly isRight?: boolean;
  readonly text: string;
  /** What follows the reason for a mistake. */
  readonly answer?: string;
}

export function Verdict({ isRight, text, answer }: VerdictProps): ReactNode {
  return (
    <Sentence className={styles.verdict}>
      {isRight !== undefined && <b data-right={isRight}>{isRight ? '✓ Right. ' : '✗ Not yet. '}</b>}
      {text}
      {answer && <b> The answer: </b>}
      {answer}
    </Sentence>
  );
}
