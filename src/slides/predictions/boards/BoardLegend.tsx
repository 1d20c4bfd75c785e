import type { ReactNode } from 'react';
import { Legend } from '../../../views/common/Legend.tsx';
import { MARKS } from '../../../views/common/marks.tsx';
import type { Mark } from '../../../views/common/view.ts';
import styles from './boards.module.css';

/** In drawing units, as in the style sheet. */
export const LEGEND_HEIGHT = 28;

const LEGEND: readonly Mark[] = [
  MARKS.member,
  { ...MARKS.extra, meaning: 'kept, but not in S' },
  { ...MARKS.pruned, meaning: 'removed' },
  { ...MARKS.support, meaning: 'the answer' },
  {
    id: 'yours',
    meaning: 'yours',
    sample: (
      <rect x={2} y={2} width={22} height={16} rx={4} fill="none" stroke="var(--ink)" strokeWidth={3} />
    ),
  },
];

export function BoardLegend({ marks }: { readonly marks: readonly string[] }): ReactNode {
  return (
    <div className={styles.legend}>
      <Legend legend={LEGEND} marks={marks} />
    </div>
  );
}
