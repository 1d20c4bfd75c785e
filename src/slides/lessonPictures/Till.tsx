import { useMemo, type ReactNode } from 'react';
import type { Multiset } from '../../kernel/multiset.ts';
import { parseModel } from '../../language/model.ts';
import { solve } from '../../solver/solve.ts';
import { elementColour } from '../../ui/tile/glyph.ts';
import { rem } from '../../ui/useWidth.ts';
import type { LessonPictureProps } from '../content/lesson.ts';
import { NARROW } from '../predictions/fit.ts';
import styles from './Till.module.css';

const TALLEST = 440;

/** The coins of the picture's universe, and one way in which its model pays them out. */
export default function Till({ slide, size }: LessonPictureProps): ReactNode {
  const text = slide.picture!.search!.model!;
  const { universe, solution } = useMemo(() => {
    const model = parseModel(text);
    return { ...model, ...solve(model, 'SB', { mode: 'first' }) };
  }, [text]);
  const coinsOf = (purse: Multiset): number[] => purse.flatMap((copies, e) => Array<number>(copies).fill(e));
  const total = (purse: Multiset): number =>
    coinsOf(purse).reduce((sum, e) => sum + Number(universe.elements[e]), 0);
  const rows = [
    { label: 'The till, U', purse: universe.counts },
    ...Object.entries(solution!).map(([name, purse]) => ({ label: `${name} gets ${total(purse)}`, purse })),
  ];
  const height = Math.min(TALLEST, size.height);
  // On a phone the till takes two lines.
  const across = coinsOf(universe.counts).length / (size.width < NARROW ? 2 : 1);
  const pitch = Math.min((size.width - 100) / across, height / (rows.length + 1.5));
  return (
    <dl className={styles.till} style={{ height: rem(height) }} data-picture="till">
      {rows.map(({ label, purse }) => (
        <div key={label}>
          <dt>{label}</dt>
          <dd translate="no" style={{ fontSize: rem(0.4 * pitch), width: rem(across * pitch + 1) }}>
            {coinsOf(purse).map((e, i) => (
              <span key={i} style={{ borderColor: elementColour(e) }}>
                {universe.elements[e]}
              </span>
            ))}
          </dd>
        </div>
      ))}
    </dl>
  );
}
