import { useMemo, type ReactNode } from 'react';
import { edgesOf } from '../../../analysis/density/bins.ts';
import { useClosureDensities, useMemberDensities } from '../../../store/densities.ts';
import { useFigure } from '../../../store/figures.ts';
import { isSettled } from '../../../store/job.ts';
import { Glossed } from '../../../ui/glossary/Glossed.tsx';
import { IconButton } from '../../../ui/Icon.tsx';
import { JobStatus } from '../../../ui/JobStatus.tsx';
import { useDrawingMode } from '../../../ui/presented.ts';
import { Sentence } from '../../../ui/Sentence.tsx';
import { designTiles } from '../../../ui/tile/design.ts';
import { INSET } from '../../../ui/timeline/Sheet.tsx';
import { clamp } from '../../../ui/timeline/window.ts';
import { rem, type Size } from '../../../ui/useWidth.ts';
import { valueNoun } from '../../../ui/words.ts';
import type { Stage } from '../actions.ts';
import { editInputs, useInput } from '../inputs.ts';
import { OrderRow, OrderRows } from '../OrderRow.tsx';
import { rowLayoutFor } from '../rowLayout.ts';
import { marksIn, offeredRows, type Row } from '../rows.ts';
import { useRowMarks, type RowMarks } from '../useRowMarks.ts';
import { DensityRow, zoomCentre } from './DensityRow.tsx';
import styles from './DensityView.module.css';
import { densitySentence, squareSentence } from './sentences.ts';
import { SquarePlot } from './SquarePlot.tsx';
import { around, setStretches, stretchOf, ZOOM_STEP, zoomed, type Stretch } from './stretch.ts';

const BINS = 256;
const STRIP_HEIGHT = { few: 54, many: 32, least: 20, most: 130 };
/** What a row has besides its strip: bands, a scale and a gap, and on a narrow screen its name and bounds. */
const AROUND_STRIP = { wide: 58, narrow: 108 };
const SQUARE = { least: 240, usual: 440, besideFrom: 760, gap: 16 };
const FEW_ROWS = 4;

/** A closure narrower than 1/50 of its strip is too thin to show any detail. */
const SLIVER = 50n;

/** The pair that the square opens with: a linked pair among the rows, or else the first two orders. */
function pairFor(rows: readonly Row[]): string {
  const linked = rows.find(({ representation }) => representation.orders.length === 2);
  const orders = rows.map(({ ordering }) => ordering.order.name);
  return (
    linked?.name ??
    [...new Set([...orders, ...offeredRows(rows[0].ordering.universe), 'LL'])].slice(0, 2).join('+')
  );
}

interface ToolbarProps {
  readonly stage: Stage;
  readonly stretches: readonly Stretch[];
  readonly marks: readonly RowMarks[];
  readonly tiles: number;
}

function Toolbar({ stage: { scene, rows }, stretches, marks, tiles }: ToolbarProps): ReactNode {
  const square = useInput('square');
  const isWhole = stretches.every(({ count }) => count === rows[0].ordering.size);
  const zoom = (factor: number): void =>
    setStretches(scene, rows, (now, row) =>
      zoomed(now, factor, zoomCentre(row, now, marks[rows.indexOf(row)].cursor), tiles),
    );
  const closed = rows.filter(({ closure }) => closure);
  return (
    <div className="cluster controls" role="group" aria-label="Zoom">
      <IconButton bare icon="zoomOut" label="Zoom out" onClick={() => zoom(1 / ZOOM_STEP)} />
      <IconButton bare icon="zoomIn" label="Zoom in" onClick={() => zoom(ZOOM_STEP)} />
      <button
        type="button"
        aria-disabled={isWhole}
        onClick={() => setStretches(scene, rows, (_, { ordering }) => ({ first: 0n, count: ordering.size }))}
      >
        Whole universe
      </button>
      <button
        type="button"
        disabled={closed.length === 0}
        onClick={() => setStretches(scene, closed, (_, { closure }) => around(closure!, tiles))}
      >
        Fit the closures
      </button>
      <button
        type="button"
        aria-pressed={square !== null}
        title="Two orders as the axes of a square, to show what their linked pair keeps"
        onClick={() => editInputs(scene, { square: square ? null : pairFor(rows) })}
      >
        Square
      </button>
    </div>
  );
}

interface DensityViewProps {
  readonly stage: Stage;
  readonly size: Size;
  /** Leaves out the controls and the caption, as on a slide. */
  readonly isFixed: boolean;
}

/** Where the members of S lie along the whole of each order. With a square, the rows are its two orders and their pair. */
export default function DensityView({ stage, size, isFixed }: DensityViewProps): ReactNode {
  const { rows, known } = stage;
  const { universe } = rows[0].ordering;
  const [stored, hasSquare] = [useInput('stretches'), useInput('square') !== null && rows.length === 3];
  const marks = useRowMarks(rows);
  const mode = useDrawingMode();
  const isBeside = hasSquare && size.width >= SQUARE.besideFrom;
  const side = isBeside
    ? Math.min(size.width * 0.45, size.height === Infinity ? SQUARE.usual : size.height)
    : Math.min(size.width, SQUARE.usual, Math.max(SQUARE.least, size.height / 2));
  const rowsWidth = isBeside ? size.width - side - SQUARE.gap : size.width;
  const layout = rowLayoutFor(rows, rowsWidth, mode, isBeside && mode !== 'page' ? 0 : undefined);
  const width = Math.max(100, layout.picture - 2 * INSET);
  const design = useMemo(() => designTiles(universe, width, 1, undefined, mode), [universe, width, mode]);
  const tiles = Math.max(1, Math.floor(width / design.pitch + 0.01));
  const share = (size.height - (hasSquare && !isBeside ? side : 0)) / rows.length;
  const height =
    share === Infinity
      ? STRIP_HEIGHT[rows.length <= FEW_ROWS ? 'few' : 'many']
      : clamp(
          share - AROUND_STRIP[layout.kind === 'above' ? 'narrow' : 'wide'],
          STRIP_HEIGHT.least,
          STRIP_HEIGHT.most,
        );
  const figure = useFigure({
    picture: 'picture',
    title: hasSquare ? 'The square' : 'The densities',
    marks: marksIn(rows, known).map((mark) => (mark === 'member' ? 'bars' : mark)),
  });

  const stretches = useMemo(() => rows.map((row) => stretchOf(row, stored)), [rows, stored]);
  const [axes, scattered] = useMemo(() => {
    const all = rows.map(({ name, ordering: { order }, closure }, i) => {
      const { first, count } = stretches[i];
      const ends = closure ? [closure.from, closure.to + 1n] : [];
      return { name, order, edges: edgesOf(first, first + count, BINS, ends) };
    });
    const closures = rows.flatMap(({ closure }, i) =>
      closure?.within && closure.extras > 0n
        ? [{ subject: { kind: 'closure', ...closure.within } as const, axes: [all[i]] }]
        : [],
    );
    return [all, closures];
  }, [rows, stretches]);
  const [members, membersJob] = useMemberDensities(universe, known, axes);
  const [kept, keptJob] = useClosureDensities(universe, known, scattered);
  const isBusy = [membersJob, keptJob].some(({ status }) => status === 'running');
  const unfinished = isSettled(membersJob) ? keptJob : membersJob;
  const areSlivers = rows.every(
    ({ closure }, i) =>
      closure &&
      stretches[i].count > tiles * BINS &&
      (closure.to - closure.from) * SLIVER < stretches[i].count,
  );

  return (
    <div className={styles.densities} aria-busy={isBusy}>
      {!isFixed && (
        <div className={`${styles.tools} toolbar`}>
          <Toolbar {...{ stage, stretches, marks, tiles }} />
          <JobStatus doing="Counting" {...unfinished} />
        </div>
      )}
      <figure ref={figure}>
        <div className={styles.plots}>
          {hasSquare && <SquarePlot {...{ stage, side, stretches, marks, tiles }} />}
          <OrderRows layout={layout} className={styles.rows} style={{ width: rem(rowsWidth) }}>
            {rows.map((row, i) => (
              <OrderRow key={row.name} {...{ stage, layout }} index={i} isFixed={isFixed || hasSquare}>
                <DensityRow
                  {...{ stage, row, width, height, tiles, design }}
                  {...marks[i]}
                  stretch={stretches[i]}
                  members={members.get(row.name)}
                  kept={kept.get(row.name)}
                />
              </OrderRow>
            ))}
          </OrderRows>
        </div>
        {!isFixed && (
          <figcaption>
            <div role="status">
              <Sentence>
                <Glossed>{hasSquare ? squareSentence(rows) : densitySentence(rows, known)}</Glossed>{' '}
                <span className="quiet">
                  {hasSquare &&
                    `Each ${valueNoun(universe)} is a point at its two ranks, and each closure is a stripe. `}
                  A bar’s height is the share of its values that are in S, raised where it would be too low to
                  see.
                  {areSlivers && (
                    <span className="controls"> These closures are slivers: press “Fit the closures”.</span>
                  )}
                </span>
              </Sentence>
            </div>
          </figcaption>
        )}
      </figure>
    </div>
  );
}
