import type { MouseEvent, ReactNode } from 'react';
import type { Fix } from '../../language/errors.ts';
import type { Advice } from '../../store/advice.ts';
import { Sentence } from '../../ui/Sentence.tsx';
import styles from './FieldAdvice.module.css';

const MOST_NOTICES = 3;

interface FieldAdviceProps extends Advice {
  readonly onFix: (text: string) => void;
}

/** Returns the focus to the field, since applying a fix removes the fix's button. */
function focusField({ currentTarget }: MouseEvent): void {
  const FIELD = 'textarea, input:not([hidden]), [contenteditable]';
  let around = currentTarget.parentElement;
  while (around && !around.querySelector(FIELD)) around = around.parentElement;
  around?.querySelector<HTMLElement>(FIELD)?.focus();
}

/** Stands under a field, with the fixes for its error, or else its notices and their fixes. */
export function FieldAdvice({ error, notices, onFix }: FieldAdviceProps): ReactNode {
  const buttons = (fixes: readonly Fix[]): ReactNode =>
    fixes.map(({ label, text }) => (
      <button
        key={label}
        type="button"
        translate="no"
        onClick={(event) => {
          focusField(event);
          onFix(text);
        }}
      >
        {label}
      </button>
    ));
  if (notices.length === 0 && !error?.fixes.length) return null;
  return (
    <div className={`${styles.advice} controls`} data-screen-only>
      {error && (
        <div role="group" aria-label="Fixes">
          {buttons(error.fixes)}
        </div>
      )}
      {notices.slice(0, MOST_NOTICES).map(({ line, column, reason, fixes }, i) => (
        <div key={i} className={styles.doubt} role="group" aria-label="Notice">
          <div role="alert">
            <Sentence>
              <strong>{line > 1 ? `Line ${line}, column ${column}:` : `Column ${column}:`}</strong> {reason}
            </Sentence>
          </div>
          {buttons(fixes)}
        </div>
      ))}
      {notices.length > MOST_NOTICES && (
        <p className="quiet">{`And ${notices.length - MOST_NOTICES} more.`}</p>
      )}
    </div>
  );
}
