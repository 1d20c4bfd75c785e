import type { ComponentProps, ReactNode } from 'react';
import { useFontSize } from '../../ui/presented.ts';
import { rem } from '../../ui/useWidth.ts';
import styles from './Drawing.module.css';

interface DrawingProps extends ComponentProps<'svg'> {
  readonly width: number;
  readonly height: number;
}

/** An SVG that is sized in drawing units. */
export function Drawing({ width, height, className = '', ...props }: DrawingProps): ReactNode {
  return (
    <svg
      translate="no"
      className={`${styles.drawing} ${className}`}
      viewBox={`0 0 ${width} ${height}`}
      style={{ width: rem(width) }}
      {...props}
    />
  );
}

interface LabelProps extends ComponentProps<'text'> {
  readonly tone?: 'plain' | 'name' | 'note' | 'good' | 'extra' | 'bad';
  /** In drawing units. Presenting raises a size that the back row could not read. */
  readonly size?: number;
}

/** Text in a drawing. */
export function Label({ tone = 'plain', size = 14, ...props }: LabelProps): ReactNode {
  return <text className={styles.label} data-tone={tone} fontSize={useFontSize(size)} {...props} />;
}
