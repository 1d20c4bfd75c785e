import type { CSSProperties, ReactNode } from 'react';
import type { FieldBinding } from '../../store/field.ts';
import { FieldError, TextField } from '../../ui/TextField.tsx';
import { FieldAdvice } from './FieldAdvice.tsx';
import styles from './InlineField.module.css';

interface InlineFieldProps {
  readonly id: string;
  readonly label: string;
  readonly placeholder: string;
  readonly field: FieldBinding;
  /** The width of the text, in rem. It does not follow the text, so that an edit moves nothing else. */
  readonly width: number;
  /** What stands after the text, such as its size. */
  readonly children?: ReactNode;
}

/** A labelled field for an `InputsRow`. Its error and advice take a line of their own, at the end of the row. */
export function InlineField({ id, label, placeholder, field, width, children }: InlineFieldProps): ReactNode {
  return (
    <div className={styles.field}>
      <div className={styles.line} style={{ '--width': `${width}rem` } as CSSProperties}>
        <label htmlFor={id}>{label}</label>
        <div className={styles.text}>
          <TextField id={id} placeholder={placeholder} {...field} />
        </div>
        {children}
      </div>
      {field.error && <FieldError id={id} error={field.error} />}
      <FieldAdvice {...field} />
    </div>
  );
}
