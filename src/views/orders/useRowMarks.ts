import { useMemo } from 'react';
import type { Multiset } from '../../kernel/multiset.ts';
import type { Ringed } from '../../ui/timeline/Ring.tsx';
import type { Row } from './rows.ts';
import { useFollowed, useInput } from './inputs.ts';

export interface RowMarks {
  readonly cursor: bigint | null;
  readonly followed: bigint | null;
  readonly rings: readonly Ringed[];
}

/** For each row, the ranks of the focused, followed and compared multisets. */
export function useRowMarks(rows: readonly Row[]): readonly RowMarks[] {
  const [focus, followed, comparing] = [useInput('focus'), useFollowed(), useInput('comparing')];
  const [first, second] = [useInput('first'), useInput('second')];
  return useMemo(
    () =>
      rows.map(({ ordering }) => {
        const rankOf = (multiset: Multiset | null): bigint | null => multiset && ordering.rank(multiset);
        const ringed = [
          [followed],
          ...(comparing ? [[first, 'A'] as const, [second, 'B'] as const] : []),
        ] as const;
        return {
          cursor: rankOf(focus),
          followed: rankOf(followed),
          rings: ringed.flatMap(([multiset, badge]) =>
            multiset ? [{ rank: ordering.rank(multiset), badge }] : [],
          ),
        };
      }),
    [rows, focus, followed, comparing, first, second],
  );
}
