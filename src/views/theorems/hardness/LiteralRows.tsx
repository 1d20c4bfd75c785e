import type { ReactNode, Ref } from 'react';
import type { Multiset } from '../../../kernel/multiset.ts';
import { elementStates, type ElementState } from '../../../kernel/sets.ts';
import { printLiteral, type Cnf } from '../../../language/cnf.ts';
import { useFontSize } from '../../../ui/presented.ts';
import { fitText } from '../../../ui/tile/label.ts';
import { clamp } from '../../../ui/timeline/window.ts';
import type { Size } from '../../../ui/useWidth.ts';
import { Drawing, Label } from '../../common/Drawing.tsx';
import { literalsOf } from './candidates.ts';
import styles from './LiteralRows.module.css';

const TITLE = 34;
const WIDEST_CELL = 170;
/** The space between one variable's cells and the next one's, in cells. */
const GAP = 0.2;

/** Bounds on a set of literals. For a single set the two are equal. */
export interface LiteralRow {
  readonly title?: string;
  /** What assistive technology reads. */
  readonly name: string;
  readonly least: Multiset;
  readonly most: Multiset;
}

interface LiteralRowsProps {
  readonly cnf: Cnf;
  readonly rows: readonly LiteralRow[];
  /** Adds the number of each literal's element, as the model has it. */
  readonly isNumbered?: boolean;
  readonly size: Size;
  readonly ref?: Ref<SVGSVGElement>;
}

export function ElementSample({ state }: { readonly state: ElementState }): ReactNode {
  return (
    <g className={styles.element} data-element={state}>
      <rect x={2} y={2} width={22} height={16} rx={4} />
    </g>
  );
}

/** The literals as columns. Each row shows them as in a set, out of it, or undecided. */
export function LiteralRows({ cnf, rows, isNumbered, size, ref }: LiteralRowsProps): ReactNode {
  const literals = literalsOf(cnf);
  const cells = cnf.variables.length * (2 + GAP) - GAP;
  const cell = Math.min(WIDEST_CELL, size.width / cells);
  const head = isNumbered ? 22 : 0;
  const titles = head + TITLE * rows.filter(({ title }) => title).length;
  const pitch = Number.isFinite(size.height)
    ? clamp((size.height - titles) / rows.length, 26, clamp(1.3 * cell, 44, 100))
    : 40;
  const fontSize = useFontSize(Math.min(30, pitch * 0.48, cell * 0.42));
  const x = (i: number): number => (i + literals[i].variable * GAP) * cell;
  const topOf = (row: number): number =>
    head + row * pitch + TITLE * rows.slice(0, row + 1).filter(({ title }) => title).length;
  const width = Math.max(cells * cell, Math.min(size.width, 480));
  return (
    <Drawing
      ref={ref}
      width={width}
      height={titles + rows.length * pitch}
      role="group"
      aria-label="The literals of S"
    >
      {isNumbered &&
        literals.map((_, i) => (
          <Label key={i} x={x(i) + cell / 2} y={16} tone="note" textAnchor="middle">
            {cell > 90 ? `element ${i + 1}` : i + 1}
          </Label>
        ))}
      {rows.map(({ title, name, least, most }, row) => (
        <g key={row} transform={`translate(0 ${topOf(row)})`} role="img" aria-label={name}>
          {title && (
            <Label x={2} y={-7} size={size.width < 480 ? 14.4 : 17} tone="name">
              {title}
            </Label>
          )}
          {elementStates(least, most).map((state, i) => (
            <g key={i} className={styles.element} data-element={state}>
              <rect x={x(i) + 2} y={2} width={cell - 4} height={pitch - 5} rx={7} />
              <text x={x(i) + cell / 2} y={pitch / 2 + fontSize * 0.32} fontSize={fontSize}>
                {fitText(printLiteral(cnf, literals[i]), Math.max(2, (cell - 8) / fontSize))}
                {state === 'undecided' && cell > 60 && '?'}
              </text>
            </g>
          ))}
        </g>
      ))}
    </Drawing>
  );
}
