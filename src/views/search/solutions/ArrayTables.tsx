import { useCallback, type ReactNode } from 'react';
import type { TextFormat } from '../../../formats/table.ts';
import type { Multiset, Universe } from '../../../kernel/multiset.ts';
import { printMultiset } from '../../../kernel/print.ts';
import { integerAt, type Model } from '../../../language/syntax.ts';
import { useFigure } from '../../../store/figures.ts';
import type { Group } from './arrays.ts';
import { writeRows } from './cells.ts';
import { colourOf, Copies } from './Copies.tsx';
import styles from './solution.module.css';

export interface Solved {
  readonly model: Model;
  /** One for each variable, of either kind. */
  readonly values: readonly Multiset[];
}

interface ArrayProps extends Solved {
  readonly group: Group;
  /** Whether Export offers the table. */
  readonly isFigure: boolean;
}

/** A cell with more copies than this gives their number, and not a dot for each. */
const MOST_DOTS = 4;
/** Above this many letters in all, the elements' names are written upwards. */
const MOST_LETTERS_ACROSS = 28;

export const totalOf = (value: Multiset, { elements }: Universe): number =>
  value.reduce((total, copies, element) => total + copies * Number(elements[element]), 0);

/** Lists a table for Export, with its cells as text. */
function useTableFigure(
  title: string | null,
  lines: readonly (readonly string[])[],
): (element: Element | null) => void {
  const json = JSON.stringify(lines);
  const write = useCallback(
    (format: TextFormat) => {
      const [head, ...body] = JSON.parse(json) as string[][];
      return writeRows({ title: title!, head, body }, format);
    },
    [title, json],
  );
  return useFigure(title === null ? null : { picture: 'solution', title, write });
}

/** An array with one index: a row for each variable, and a column for each element. */
export function Matrix(props: ArrayProps & { readonly showsTotals: boolean }): ReactNode {
  const { model, values, group, showsTotals, isFigure } = props;
  const { universe, variables: names } = model;
  const title = `${group.array} by element`;
  const figure = useTableFigure(isFigure ? title : null, [
    ['Variable', ...universe.elements],
    ...group.variables.map((variable) => [names[variable], ...values[variable].map(String)]),
  ]);
  const isUpright =
    universe.elements.some(({ length }) => length > 3) &&
    universe.elements.join('').length > MOST_LETTERS_ACROSS;
  return (
    <table ref={figure} className={styles.matrix} aria-label={title} data-upright={isUpright || undefined}>
      <thead>
        <tr>
          <td />
          {universe.elements.map((element) => (
            <th key={element} scope="col" translate="no">
              <bdi>{element}</bdi>
            </th>
          ))}
          {showsTotals && (
            <th scope="col" className={styles.total}>
              sum
            </th>
          )}
        </tr>
      </thead>
      <tbody translate="no">
        {group.variables.map((variable) => (
          <tr key={variable}>
            <th scope="row">{names[variable]}</th>
            {values[variable].map((copies, element) => (
              <td key={element} style={colourOf(element)}>
                <span className={copies > MOST_DOTS ? undefined : 'unseen'}>{copies}</span>
                {copies <= MOST_DOTS && Array.from({ length: copies }, (_, copy) => <i key={copy} />)}
              </td>
            ))}
            {showsTotals && <td className={styles.total}>{totalOf(values[variable], universe)}</td>}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

/** An array with several indices: a row for each value of the first. In a schedule that index is the week. */
export function Rows({
  model,
  values,
  group,
  isSchedule,
  isFigure,
}: ArrayProps & { readonly isSchedule: boolean }): ReactNode {
  const { universe } = model;
  const [title, rows] = [isSchedule ? 'Schedule' : `${group.array} by its first index`, group.rows!];
  const columns = Math.max(...rows.map(({ variables }) => variables.length));
  const head = [
    isSchedule ? 'Week' : group.array!,
    ...Array.from({ length: columns }, (_, i) => `${isSchedule ? 'Group' : 'Entry'} ${i + 1}`),
  ];
  const textOf = (variable: number): string =>
    integerAt(model, variable) ? String(values[variable][0]) : printMultiset(values[variable], universe);
  const figure = useTableFigure(isFigure ? title : null, [
    head,
    ...rows.map(({ index, variables }) => [
      index,
      ...Array.from({ length: columns }, (_, i) => (i < variables.length ? textOf(variables[i]) : '')),
    ]),
  ]);
  return (
    <table ref={figure} className={styles.rows} aria-label={title}>
      <tbody>
        {rows.map(({ index, variables }) => (
          <tr key={index}>
            <th scope="row" translate={isSchedule ? undefined : 'no'}>
              {isSchedule ? `Week ${index}` : `${group.array}[${index},…]`}
            </th>
            {variables.map((variable) => (
              <td key={variable} title={model.variables[variable]}>
                {integerAt(model, variable) ? (
                  textOf(variable)
                ) : (
                  <Copies value={values[variable]} universe={universe} />
                )}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
