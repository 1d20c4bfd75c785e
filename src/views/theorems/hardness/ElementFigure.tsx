import type { ReactNode } from 'react';
import { doubledVariables, literalCount } from '../../../analysis/reduction.ts';
import type { Multiset } from '../../../kernel/multiset.ts';
import { elementColour } from '../../../ui/tile/glyph.ts';
import { textWidth } from '../../../ui/tile/label.ts';
import { rem, useWidth } from '../../../ui/useWidth.ts';
import { plural } from '../../../ui/words.ts';
import { openLiterals } from './sentences.ts';
import type { Reduction } from './useReduction.ts';

const HEAD = 44;
const ROW = 82;
const CAPTION = 34;
const CELL_HEIGHT = 42;
const WIDEST_CELL = 96;
/** In cells: the space after a variable's pair, and the block that stands for all the clauses. */
const GAP = 0.2;
const CLAUSES = 2;

/** One literal, or all the clauses. */
interface ElementColumn {
  readonly x: number;
  readonly width: number;
  readonly label: string;
  readonly meaning: string;
  /** Indices into a set's occurrence vector. */
  readonly elements: readonly number[];
}

function columnsOf({ cnf }: Reduction, cell: number): ElementColumn[] {
  const [n, m] = [cnf.variables.length, cnf.clauses.length];
  const literals = Array.from({ length: 2 * n }, (_, i): ElementColumn => {
    const meaning = i % 2 === 0 ? 'false' : 'true';
    return {
      x: (i + Math.floor(i / 2) * GAP) * cell,
      width: cell,
      label: String(i + 1),
      meaning: cell < 40 ? meaning[0].toUpperCase() : meaning,
      elements: [i],
    };
  });
  const clauses: ElementColumn = {
    x: n * (2 + GAP) * cell,
    width: CLAUSES * cell,
    label: m === 1 ? String(2 * n + 1) : `${2 * n + 1}–${2 * n + m}`,
    meaning: plural(m, 'clause'),
    elements: cnf.clauses.map((_, i) => 2 * n + i),
  };
  return [...literals, clauses];
}

function fitName(name: string, ems: number): string {
  const letters = Array.from(name.slice(0, 40));
  if (textWidth(name) <= ems) return name;
  while (letters.length > 1 && textWidth(`${letters.join('')}…`) > ems) letters.pop();
  return `${letters.join('')}…`;
}

interface BoundRowProps {
  readonly columns: readonly ElementColumn[];
  readonly title: string;
  readonly summary?: string;
  /** The elements that are surely in the set, and those that may be. For a single set the two are equal. */
  readonly least?: Multiset;
  readonly most?: Multiset;
  readonly y: number;
}

function BoundRow({ columns, title, summary, least, most, y }: BoundRowProps): ReactNode {
  const standing = ({ elements }: ElementColumn): string => {
    if (!least || !most) return 'unknown';
    if (elements.every((i) => least[i] > 0)) return 'in';
    return elements.some((i) => most[i] > 0) ? 'open' : 'out';
  };
  const fontSize = Math.min(20, columns[0].width * 0.56);
  return (
    <g transform={`translate(0 ${y})`} role="img" aria-label={summary ? `${title} ${summary}` : title}>
      <text className="caption" x={2} y={CAPTION - 8}>
        <tspan>{title}</tspan> {summary}
      </text>
      {columns.map((column) => (
        <g key={column.label} className={`element ${standing(column)}`}>
          <rect x={column.x + 2} y={CAPTION} width={column.width - 4} height={CELL_HEIGHT} rx={7} />
          <text
            x={column.x + column.width / 2}
            y={CAPTION + CELL_HEIGHT / 2 + fontSize * 0.36}
            fontSize={fontSize}
          >
            {column.label}
            {standing(column) === 'open' && column.width >= 40 && '?'}
          </text>
        </g>
      ))}
    </g>
  );
}

/** The elements of S as columns, and beneath them what each representation makes of them. */
export function ElementFigure({ reduction }: { readonly reduction: Reduction }): ReactNode {
  const { cnf, outcome } = reduction;
  const [ref, width] = useWidth();
  const n = cnf.variables.length;
  const cell = Math.min(WIDEST_CELL, width / (n * (2 + GAP) + CLAUSES));
  const columns = columnsOf(reduction, cell);
  const nameSize = Math.min(20, cell * 0.62);
  const spare = outcome && doubledVariables(cnf, outcome.lowerBound);
  const held = outcome && literalCount(cnf, outcome.lowerBound);
  return (
    <div
      ref={ref}
      className="element-figure"
      data-figure="Theorem 1: the bounds of S"
      style={{ height: rem(HEAD + 2 * ROW) }}
    >
      {width > 0 && (
        <svg
          translate="no"
          viewBox={`0 0 ${width} ${HEAD + 2 * ROW}`}
          role="group"
          aria-label="The elements of S"
        >
          {cnf.variables.map((name, i) => (
            <g key={name}>
              <text className="name" x={columns[2 * i].x + cell} y={17} fontSize={nameSize}>
                {fitName(name, (2 * cell) / nameSize)}
              </text>
              <rect
                x={columns[2 * i].x + 2}
                y={23}
                width={2 * cell - 4}
                height={3}
                rx={1.5}
                fill={elementColour(i)}
              />
            </g>
          ))}
          {columns.map(({ x, width: breadth, label, meaning }) => (
            <text
              key={label}
              className="meaning"
              x={x + breadth / 2}
              y={HEAD - 3}
              fontSize={Math.min(14, cell * 0.53)}
            >
              {meaning}
            </text>
          ))}
          <BoundRow
            columns={columns}
            y={HEAD}
            title="LL lower bound"
            summary={
              held === undefined
                ? undefined
                : `holds ${held} ${plural(held, 'literal')} for ${n} ${plural(n, 'variable')}`
            }
            least={outcome?.lowerBound}
            most={outcome?.lowerBound}
          />
          {spare?.map((i) => (
            <rect
              key={i}
              className="doubled"
              x={columns[2 * i].x - 1}
              y={HEAD + CAPTION - 3}
              width={2 * cell + 2}
              height={CELL_HEIGHT + 6}
              rx={10}
            />
          ))}
          <BoundRow
            columns={columns}
            y={HEAD + ROW}
            title="Subset bounds"
            summary={outcome && `leave ${openLiterals(cnf, outcome.subsetBounds)} of ${2 * n} open`}
            {...outcome?.subsetBounds}
          />
        </svg>
      )}
    </div>
  );
}
