import type { ReactNode } from 'react';
import { Sentence } from './Sentence.tsx';
import styles from './Choice.module.css';

export interface ChoiceProps<Value> {
  readonly label: string;
  readonly options: readonly (readonly [value: Value, text: string])[];
  readonly value: Value;
  readonly onChange: (value: Value) => void;
}

/** A row of buttons, of which exactly one is pressed. */
export function Choice<Value>({ label, options, value, onChange }: ChoiceProps<Value>): ReactNode {
  return (
    <div className={`${styles.choice} controls`} role="group" aria-label={label}>
      {options.map(([option, text]) => (
        <button key={text} type="button" aria-pressed={option === value} onClick={() => onChange(option)}>
          <Sentence as="span">{text}</Sentence>
        </button>
      ))}
    </div>
  );
}
