import type { ComponentProps, ReactNode } from 'react';
import type { ChoiceProps } from '../../ui/Choice.tsx';
import { Sentence } from '../../ui/Sentence.tsx';
import styles from './ViewLayout.module.css';

// Every view reads from the top: a headline that says what the picture shows, one quiet row of inputs, the picture.

export function ViewLayout({ className = '', ...props }: ComponentProps<'div'>): ReactNode {
  return <div className={`${styles.view} ${className}`} {...props} />;
}

interface HeadlineProps {
  /** One computed sentence. */
  readonly children: ReactNode;
  /** A line under it, which explains a term or invites one thing to try. It is not presented. */
  readonly lede?: ReactNode;
}

export function Headline({ children, lede }: HeadlineProps): ReactNode {
  return (
    <div className={styles.headline}>
      <div aria-live="polite">
        <Sentence as="h2">{children}</Sentence>
      </div>
      {lede && <Sentence className={`${styles.lede} appendix`}>{lede}</Sentence>}
    </div>
  );
}

export function InputsRow({ children }: { readonly children: ReactNode }): ReactNode {
  return <div className={styles.inputs}>{children}</div>;
}

/** The tabs of a view's sections. They come first in the layout, and stand beside the headline where there is room. */
export function Sections<Value>({ label, options, value, onChange }: ChoiceProps<Value>): ReactNode {
  return (
    <div className={`${styles.sections} controls`} role="group" aria-label={label} data-screen-only>
      {options.map(([option, text]) => (
        <button key={text} type="button" aria-pressed={option === value} onClick={() => onChange(option)}>
          {text}
        </button>
      ))}
    </div>
  );
}
