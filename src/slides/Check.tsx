import { useState, type ReactNode } from 'react';
import { useClicker } from '../store/clicker.ts';
import { MarkdownLine } from '../ui/markdown/Markdown.tsx';
import styles from './Check.module.css';
import type { Answer } from './content/lesson.ts';
import { markDone } from './progress.ts';

/** The answers to a lesson's last question. Each explains itself when it is chosen. */
export function Check({
  id,
  answers,
}: {
  readonly id: string;
  readonly answers: readonly Answer[];
}): ReactNode {
  const [chosen, setChosen] = useState<number>();
  const right = answers.findIndex(({ isRight }) => isRight);
  useClicker((direction) => {
    const reveals = direction > 0 && chosen !== right;
    if (reveals) setChosen(right);
    return reveals;
  });

  function choose(answer: number): void {
    setChosen(answer);
    if (answer === right) markDone(id);
  }

  return (
    <div className={styles.check} role="group" aria-label="Your answer">
      {answers.map(({ text }, i) => (
        <button key={text} type="button" aria-pressed={i === chosen} onClick={() => choose(i)}>
          {text}
        </button>
      ))}
      <p role="status">
        {chosen !== undefined && (
          <span key={chosen}>
            <b data-right={chosen === right}>{chosen === right ? '✓ Right. ' : '✗ Not yet. '}</b>
            <MarkdownLine text={answers[chosen].feedback} />
          </span>
        )}
      </p>
    </div>
  );
}
