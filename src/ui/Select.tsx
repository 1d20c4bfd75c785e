import type { ReactNode } from 'react';
import type { ChoiceProps } from './Choice.tsx';
import { hasNotation } from './translation/notation.ts';

/** A `Choice` as a drop-down menu. It reports the option's own value, where the browser gives only text. */
export function Select<Value extends string | number>(props: ChoiceProps<Value>): ReactNode {
  const { label, options, value, onChange } = props;
  return (
    <select
      aria-label={label}
      value={value}
      onChange={({ target }) => onChange(options[target.selectedIndex][0])}
    >
      {options.map(([option, text]) => (
        <option key={option} value={option} translate={hasNotation(text) ? 'no' : undefined}>
          {text}
        </option>
      ))}
    </select>
  );
}
