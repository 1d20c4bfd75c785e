import { MARKS } from '../common/marks.tsx';
import type { Mark } from '../common/view.ts';

export const LEGEND: readonly Mark[] = [
  MARKS.member,
  {
    id: 'shaded',
    meaning: 'in S',
    sample: <rect x={1} y={3} width={24} height={14} fill="var(--accent-wash)" />,
  },
  {
    id: 'bars',
    meaning: 'the share that is in S',
    sample: <path d="M3 18v-7h6v7zM10 18V2h6v16zM17 18V8h6v10z" fill="var(--accent)" />,
  },
  { ...MARKS.extra, meaning: 'extra value', definition: 'within the bounds, but not in S' },
  MARKS.interval,
];
