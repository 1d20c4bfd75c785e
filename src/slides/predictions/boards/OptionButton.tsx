import type { CSSProperties, ReactNode } from 'react';
import { tapped } from '../question.ts';
import { outcomeOf, TAGS, type BoardProps } from './board.ts';
import styles from './OptionButton.module.css';

interface OptionButtonProps {
  readonly of: BoardProps;
  readonly option: number;
  readonly className: string;
  readonly style?: CSSProperties;
  readonly children: ReactNode;
}

/** An option to tap, with its tag. It keeps the focus when the answer is revealed, so it is never `disabled`. */
export function OptionButton({ of, option, className, style, children }: OptionButtonProps): ReactNode {
  const { question, guess, answer, onGuess } = of;
  const outcome = outcomeOf(of, option);
  const remarks = [outcome && TAGS[outcome], answer?.results?.[option].text].filter(Boolean);
  return (
    <button
      type="button"
      className={`${styles.option} ${className}`}
      style={style}
      aria-label={[question.options[option].name, ...remarks].join(', ')}
      aria-pressed={guess.includes(option)}
      aria-disabled={answer !== null}
      data-outcome={outcome}
      onClick={() => onGuess(tapped(question, guess, option))}
    >
      {children}
      <b className={styles.tag} key={outcome}>
        {outcome ? TAGS[outcome] : ''}
      </b>
    </button>
  );
}
