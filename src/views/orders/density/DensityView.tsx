import { useMemo, type ReactNode } from 'react';
import { edgesOf } from '../../../analysis/density/bins.ts';
import { useClosureDensities, useMemberDensities } from '../../../store/densities.ts';
import { isSettled } from '../../../store/job.ts';
import { Glossed } from '../../../ui/glossary/Glossed.tsx';
import { IconButton } from '../../../ui/Icon.tsx';
import { JobStatus } from '../../../ui/JobStatus.tsx';
import { useTileDesigner } from '../../../ui/tile/useTileDesigner.ts';
import { INSET } from '../../../ui/timeline/Sheet.tsx';
import { useWidth } from '../../../ui/useWidth.ts';
import type { Stage } from '../actions.ts';
import { dropTarget, RowHeading } from '../RowHeading.tsx';
import type { Row } from '../rows.ts';
import { editScene, useInput } from '../inputs.ts';
import { useRowMarks, type RowMarks } from '../useRowMarks.ts';
import { ClosureFigures } from '../ClosureFigures.tsx';
import { DensityRow, zoomCentre } from './DensityRow.tsx';
import { densitySentence, squareSentence } from './sentences.ts';
import { SquarePlot } from './SquarePlot.tsx';
import { around, show, stretchOf, ZOOM_STEP, zoomed, type Stretch } from './stretch.ts';
import './density.css';

const BINS = 256;
const STRIP_HEIGHT = { few: 54, many: 32 };
const FEW_ROWS = 4;

/** A closure narrower than 1/50 of its strip is too thin to show any detail. */
const SLIVER = 50n;

/** The pair that the square opens with: a linked pair among the rows, or else the first two orders. */
function pairFor(rows: readonly Row[]): string {
  const linked = rows.find(({ representation }) => representation.orders.length === 2);
  const orders = rows.map(({ ordering }) => ordering.order.name).filter((name) => name !== 'Def1');
  return linked?.name ?? [...new Set([...orders, 'LL', 'VL'])].slice(0, 2).join('+');
}

interface ToolbarProps {
  readonly rows: readonly Row[];
  readonly stretches: readonly Stretch[];
  readonly marks: readonly RowMarks[];
  readonly tiles: number;
}

function Toolbar({ rows, stretches, marks, tiles }: ToolbarProps): ReactNode {
  const square = useInput('square');
  const isWhole = stretches.every(({ count }) => count === rows[0].ordering.size);
  const zoom = (factor: number): void =>
    show(rows, (row) => {
      const i = rows.indexOf(row);
      return zoomed(stretches[i], factor, zoomCentre(row, stretches[i], marks[i].cursor), tiles);
    });
  const closed = rows.filter(({ closure }) => closure);
  return (
    <div className="cluster controls" role="group" aria-label="Zoom">
      <IconButton icon="zoomOut" label="Zoom out" onClick={() => zoom(1 / ZOOM_STEP)} />
      <IconButton icon="zoomIn" label="Zoom in" onClick={() => zoom(ZOOM_STEP)} />
      <button
        type="button"
        aria-disabled={isWhole}
        onClick={() => show(rows, ({ ordering }) => ({ first: 0n, count: ordering.size }))}
      >
        Whole universe
      </button>
      <button
        type="button"
        disabled={closed.length === 0}
        onClick={() => show(closed, ({ closure }) => around(closure!, tiles))}
      >
        Fit the closures
      </button>
      <button
        type="button"
        aria-pressed={square !== null}
        title="Two orders as the axes of a square, to show what their linked pair keeps"
        onClick={() => editScene({ square: square ? null : pairFor(rows) })}
      >
        Square
      </button>
    </div>
  );
}

/** Where the members of S lie along the whole of each order. With a square, the rows are its two orders and their pair. */
export default function DensityView({ stage }: { readonly stage: Stage }): ReactNode {
  const { rows, known } = stage;
  const { universe } = rows[0].ordering;
  const [stored, hasSquare] = [useInput('stretches'), useInput('square') !== null && rows.length === 3];
  const marks = useRowMarks(rows);
  const [gauge, room] = useWidth();
  const width = Math.max(100, room - 2 * INSET);
  const designTiles = useTileDesigner();
  const design = useMemo(() => designTiles(universe, width), [designTiles, universe, width]);
  const tiles = Math.max(1, Math.floor(width / design.pitch + 0.01));
  const height = rows.length <= FEW_ROWS ? STRIP_HEIGHT.few : STRIP_HEIGHT.many;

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
    <div className="densities" aria-busy={isBusy}>
      <div className="toolbar">
        <Toolbar {...{ rows, stretches, marks, tiles }} />
        <JobStatus doing="Counting" {...unfinished} />
      </div>
      <figure
        className={hasSquare ? 'with-square' : undefined}
        data-figure={hasSquare ? 'The square' : 'The densities'}
      >
        <figcaption>
          <span role="status">
            <Glossed>{hasSquare ? squareSentence(rows) : densitySentence(rows, known)}</Glossed>
          </span>{' '}
          <span className="quiet">
            {hasSquare && 'Each multiset is a point at its two ranks, and each closure is a stripe. '}A bar’s
            height is the share of its values that are in S.{' '}
            <span className="controls">
              {areSlivers
                ? 'These closures are slivers: press “Fit the closures”.'
                : 'Click to zoom in, down to single tiles.'}
            </span>
          </span>
        </figcaption>
        {hasSquare && <SquarePlot {...{ known, rows, stretches, marks, tiles }} />}
        <div className="density-rows">
          <div className="order-row gauge">
            <div className="row-picture" ref={gauge} />
          </div>
          {room > 0 &&
            rows.map((row, i) => (
              <div key={row.name} className="order-row" {...(!hasSquare && dropTarget(rows, i))}>
                <RowHeading rows={rows} index={i} isFixed={hasSquare} />
                <DensityRow
                  {...{ stage, row, width, height, tiles, design }}
                  {...marks[i]}
                  stretch={stretches[i]}
                  members={members.get(row.name)}
                  kept={kept.get(row.name)}
                />
                <ClosureFigures stage={stage} row={row} />
              </div>
            ))}
        </div>
      </figure>
    </div>
  );
}
