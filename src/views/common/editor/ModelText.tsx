import type { ReactNode } from 'react';
import { placeOf, type Span } from '../../../language/errors.ts';
import { tokenize } from '../../../language/tokens.ts';
import styles from './code.module.css';
import { classOf } from './tokenClass.ts';

function coloured(line: string): ReactNode[] {
  const parts: ReactNode[] = [];
  let end = 0;
  for (const token of tokenize(line)) {
    const className = classOf(token);
    if (!className) continue;
    parts.push(
      line.slice(end, token.from),
      <span key={token.from} className={className}>
        {line.slice(token.from, token.to)}
      </span>,
    );
    end = token.to;
  }
  return [...parts, line.slice(end)];
}

interface ModelTextProps {
  readonly text: string;
  /** Statements to point out. */
  readonly marked?: readonly Span[];
  readonly isNumbered?: boolean;
}

/** A model to read and not to edit, coloured as in the editor. It takes the size of the type around it. */
export function ModelText({ text, marked = [], isNumbered }: ModelTextProps): ReactNode {
  const stretches = marked.map(({ from, to }) => [placeOf(text, from).line, placeOf(text, to).line]);
  const isMarked = (line: number): boolean =>
    stretches.some(([first, last]) => first <= line && line <= last);
  return (
    <div
      className={styles.text}
      data-numbered={isNumbered || undefined}
      role="group"
      aria-label="Model text"
      translate="no"
    >
      {text
        .trimEnd()
        .split(/\r\n|[\r\n]/)
        .map((line, i) => (
          <div key={i} className={styles.line} data-line={isMarked(i + 1) ? 'marked' : undefined}>
            {coloured(line)}
          </div>
        ))}
    </div>
  );
}
