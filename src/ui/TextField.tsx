import type { KeyboardEvent, ReactNode } from 'react';
import { Sentence } from './Sentence.tsx';
import styles from './TextField.module.css';

export interface TextError {
  readonly reason: string;
  readonly line: number;
  readonly column: number;
  readonly span: { readonly from: number; readonly to: number };
}

interface TextFieldProps {
  readonly id: string;
  readonly text: string;
  readonly error?: TextError;
  readonly placeholder?: string;
  readonly onChange: (text: string) => void;
}

/** After a closing bracket, Enter means "done" and not "new line". */
function ignoreFinalEnter(event: KeyboardEvent<HTMLTextAreaElement>): void {
  if (
    event.key === 'Enter' &&
    !event.shiftKey &&
    /(^|[})\]⟩>⦄∅]|[|‖].*\d)\s*$/.test(event.currentTarget.value)
  ) {
    event.preventDefault();
  }
}

/** A text field that accepts several pasted lines, and underlines the place of an error. */
export function TextField({ id, text, error, placeholder, onChange }: TextFieldProps): ReactNode {
  const { from, to } = error?.span ?? { from: text.length, to: text.length };
  return (
    <div className={error ? `${styles.field} ${styles.invalid}` : styles.field}>
      <div>
        <div className={styles.mirror} translate="no" aria-hidden>
          {text.slice(0, from)}
          {error && <mark>{text.slice(from, to) || (to === text.length && ' ')}</mark>}
          {`${text.slice(to)} `}
        </div>
        <textarea
          id={id}
          rows={1}
          cols={1}
          wrap="off"
          value={text}
          placeholder={placeholder}
          spellCheck={false}
          autoCapitalize="off"
          autoCorrect="off"
          aria-invalid={error !== undefined}
          aria-describedby={error && `${id}-error`}
          onKeyDown={ignoreFinalEnter}
          onChange={(event) => onChange(event.target.value)}
        />
      </div>
    </div>
  );
}

/** The message for the field with this id. */
export function FieldError({ id, error }: { readonly id: string; readonly error: TextError }): ReactNode {
  return (
    <div id={`${id}-error`} className="problem" role="alert">
      <Sentence>
        <strong>{`${error.line > 1 ? `Line ${error.line}, column` : 'Column'} ${error.column}:`}</strong>{' '}
        {error.reason}
      </Sentence>
    </div>
  );
}
