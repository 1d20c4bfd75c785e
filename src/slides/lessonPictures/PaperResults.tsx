import type { ReactNode } from 'react';
import { printCount } from '../../kernel/print.ts';
import { PAPER_COLUMNS, PAPER_TABLES } from '../../scenario/problems/paper.ts';
import { rem } from '../../ui/useWidth.ts';
import type { LessonPictureProps } from '../content/lesson.ts';
import { NARROW } from '../predictions/fit.ts';
import styles from './PaperResults.module.css';

const TALLEST = 460;

/** The problem of each table, and its row that the lessons solve again. */
const SHOWN = [
  { title: 'A Steiner system', row: 2 },
  { title: 'The golfers', row: 0 },
];

/** The fails that the paper prints for one row of each of its tables, as bars. */
export default function PaperResults({ size }: LessonPictureProps): ReactNode {
  return (
    <div
      className={styles.results}
      style={{ height: rem(Math.min(TALLEST, size.height)) }}
      data-picture="paper"
      data-narrow={size.width < NARROW || undefined}
    >
      {SHOWN.map(({ title, row }, table) => {
        const { name, rows } = PAPER_TABLES[table];
        const fails = PAPER_COLUMNS.map((column) => rows[row].paper[column]!.fails);
        return (
          <section key={name}>
            <h3>{`${title}: fails in ${name}`}</h3>
            <dl translate="no">
              {PAPER_COLUMNS.map((column, i) => (
                <div key={column} data-least={fails[i] === Math.min(...fails) || undefined}>
                  <dt>{column}</dt>
                  <dd>
                    <i style={{ width: `calc((100% - 4em) * ${fails[i] / Math.max(...fails)})` }} />
                    <span>{printCount(fails[i])}</span>
                  </dd>
                </div>
              ))}
            </dl>
          </section>
        );
      })}
    </div>
  );
}
