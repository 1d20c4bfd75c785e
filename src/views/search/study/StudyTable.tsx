import type { ReactNode, Ref } from 'react';
import type { Measure } from '../../../scenario/study.ts';
import { isFinished } from '../../../store/study.ts';
import { amountOf, amountText, MEASURE_TITLES, winnersOf, type Results } from './results.ts';
import styles from './StudyTable.module.css';

interface StudyTableProps {
  readonly results: Results;
  readonly measure: Measure;
  readonly onOpen: (value: number, racer: number) => void;
  readonly ref: Ref<HTMLTableElement>;
}

/** A row for each value and a column for each racer. The best of a row is underlined. */
export function StudyTable({ results, measure, onOpen, ref }: StudyTableProps): ReactNode {
  const { constant, values, names, cells } = results;
  return (
    <div className="table-scroll" data-picture>
      <table ref={ref} className={`${styles.table} figures`} aria-label="Study">
        <thead>
          <tr translate="no">
            <th scope="col">{constant ?? 'Racer'}</th>
            {names.map((name, racer) => (
              <th key={racer} scope="col">
                {name}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {cells.map((row, i) => {
            const winners = names.length > 1 ? winnersOf(row, measure) : [];
            return (
              <tr key={values[i]} translate="no">
                <th scope="row">{constant ? values[i] : MEASURE_TITLES[measure]}</th>
                {row.map((cell, racer) => (
                  <td key={racer}>
                    <button
                      type="button"
                      className="bare"
                      data-best={winners.includes(racer) || undefined}
                      title={`Open this race${cell?.status === 'limit' ? '. The run did not finish' : ''}`}
                      onClick={() => onOpen(i, racer)}
                    >
                      {cell
                        ? `${isFinished(cell) ? '' : '≥ '}${amountText(amountOf(cell, measure), measure)}`
                        : '…'}
                    </button>
                  </td>
                ))}
              </tr>
            );
          })}
        </tbody>
      </table>
    </div>
  );
}
