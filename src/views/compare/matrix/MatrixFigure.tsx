import { useId, type KeyboardEvent, type ReactNode, type Ref } from 'react';
import type { Notion, Question } from '../../../analysis/question.ts';
import { verdictIn, type Matrix, type Verdict } from '../../../analysis/relate.ts';
import { useDrawingMode, useFontSize } from '../../../ui/presented.ts';
import type { Size } from '../../../ui/useWidth.ts';
import { Drawing, Label } from '../../common/Drawing.tsx';
import { stepOf, stepWithin } from '../gridMoves.ts';
import { ADJECTIVE, readingText, verdictText } from '../words.ts';
import { KEY_LINE, layOutMatrix } from './grid.ts';
import styles from './MatrixFigure.module.css';

const GAP = 3;
/** The narrowest cell that has room for a word beside its sign. */
const WORDED = 72;

const SIGNS: Record<Verdict, string> = {
  more: 'M-4-5 5 0-4 5',
  less: 'M4-5-5 0 4 5',
  same: 'M-5-2.5h10M-5 2.5h10',
  incomparable: 'M-2.5-5v10M2.5-5v10',
};

export function VerdictSample({ verdict }: { readonly verdict: Verdict }): ReactNode {
  return (
    <g className={styles.cell} data-verdict={verdict} transform="translate(13 10)">
      <rect x={-12} y={-9} width={24} height={18} rx={4} />
      <path d={SIGNS[verdict]} />
    </g>
  );
}

function CellMark({ verdict, across }: { readonly verdict: Verdict; readonly across: number }): ReactNode {
  const fontSize = useFontSize(15);
  if (verdict === 'incomparable' && across >= 130)
    return (
      <text y={5} fontSize={fontSize}>
        {verdict}
      </text>
    );
  if (verdict === 'incomparable' || across < WORDED) return <path d={SIGNS[verdict]} />;
  return (
    <>
      <path d={SIGNS[verdict]} transform="translate(-22 0)" />
      <text x={8} y={5} fontSize={fontSize}>
        {verdict}
      </text>
    </>
  );
}

interface MatrixFigureProps {
  /** Null leaves the cells blank. */
  readonly matrix: Matrix | null;
  readonly names: readonly string[];
  readonly nameOf: (name: string) => string;
  readonly question: Question;
  /** The chosen cell's row and column. */
  readonly a: string;
  readonly b: string;
  readonly size: Size;
  readonly onChoose: (a: string, b: string) => void;
  readonly ref?: Ref<SVGSVGElement>;
}

export const matrixTitle = (notion: Notion): string =>
  `Is the row more ${ADJECTIVE[notion]} than the column?`;

export function MatrixFigure({
  matrix,
  names,
  nameOf,
  question,
  a,
  b,
  size,
  onChoose,
  ref,
}: MatrixFigureProps): ReactNode {
  const { notion } = question;
  const id = useId();
  const titles = names.map(nameOf);
  const grid = layOutMatrix(titles, size, useDrawingMode());
  const { width, height, left, top, across, down, fontSize } = grid;

  function onKeyDown(event: KeyboardEvent): void {
    const step = stepOf(event);
    if (!step) return;
    const [column, row] = stepWithin([names.indexOf(b), names.indexOf(a)], step, [
      names.length,
      names.length,
    ]);
    onChoose(names[row], names[column]);
  }

  function cell(i: number, j: number): ReactNode {
    const [row, column] = [names[i], names[j]];
    const verdict = matrix && verdictIn(matrix, row, column);
    return (
      <g
        key={column}
        id={`${id}-${i}-${j}`}
        className={styles.cell}
        data-verdict={i === j ? 'itself' : verdict}
        transform={`translate(${left + (j + 0.5) * across} 0)`}
        role="gridcell"
        aria-label={
          verdict
            ? verdictText(titles[i], verdict, titles[j], notion)
            : `${titles[i]} and ${titles[j]}, not yet decided`
        }
        aria-selected={row === a && column === b}
        onClick={() => onChoose(row, column)}
      >
        <rect x={(GAP - across) / 2} y={(GAP - down) / 2} width={across - GAP} height={down - GAP} rx={6} />
        {verdict && i !== j && <CellMark verdict={verdict} across={across} />}
      </g>
    );
  }

  return (
    <div className={styles.slot} data-overflows={width > size.width + 1 || undefined}>
      <Drawing
        {...{ ref, width, height, onKeyDown }}
        role="grid"
        tabIndex={0}
        aria-label={matrixTitle(notion)}
        aria-activedescendant={`${id}-${names.indexOf(a)}-${names.indexOf(b)}`}
      >
        <Label tone="note" x={2} y={16} aria-hidden>
          {matrixTitle(notion)}
        </Label>
        {width >= 680 && (
          <Label tone="note" x={width - 2} y={16} textAnchor="end" aria-hidden>
            {readingText(question)}
          </Label>
        )}
        <g role="row" fontSize={fontSize}>
          <Label role="columnheader" tone="note" x={left - 7} y={top - 7} textAnchor="end">
            vs
          </Label>
          {names.map((name, i) => (
            <text
              key={name}
              role="columnheader"
              className={styles.head}
              data-chosen={name === b || undefined}
              x={left + (i + 0.5) * across}
              y={top - 7}
              textAnchor="middle"
              aria-label={titles[i]}
            >
              {grid.columnHeads[i]}
            </text>
          ))}
        </g>
        {names.map((name, i) => (
          <g key={name} role="row" transform={`translate(0 ${top + (i + 0.5) * down})`} fontSize={fontSize}>
            <text
              role="rowheader"
              className={styles.head}
              data-chosen={name === a || undefined}
              x={left - 7}
              y={5}
              textAnchor="end"
              aria-label={titles[i]}
            >
              {grid.rowHeads[i]}
            </text>
            {names.map((_, j) => cell(i, j))}
          </g>
        ))}
        {grid.key.map((line, i) => (
          <Label key={i} x={2} y={top + names.length * down + (i + 0.8) * KEY_LINE} aria-hidden>
            {line}
          </Label>
        ))}
      </Drawing>
    </div>
  );
}
