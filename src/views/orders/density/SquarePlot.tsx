import { useMemo, type MouseEvent, type ReactNode } from 'react';
import { edgesOf, type Axis } from '../../../analysis/density/bins.ts';
import type { Square } from '../../../analysis/density/square.ts';
import { useSquare } from '../../../store/densities.ts';
import { JobStatus } from '../../../ui/JobStatus.tsx';
import { PRESENTED_FONT } from '../../../ui/presented.ts';
import { Sentence } from '../../../ui/Sentence.tsx';
import { rem } from '../../../ui/useWidth.ts';
import { valueNoun } from '../../../ui/words.ts';
import type { Stage } from '../actions.ts';
import type { Row } from '../rows.ts';
import type { RowMarks } from '../useRowMarks.ts';
import { extentOf, rectangle } from './shapes.ts';
import { holds, placeIn, rankAt, setStretches, ZOOM_STEP, zoomed, type Stretch } from './stretch.ts';
import styles from './SquarePlot.module.css';

const SIDE = 360;
const MARGIN = 26;
const BINS = 60;
const LEAST_MARK = 3;

type Marks = Record<'members' | 'extras' | 'others', string>;

/** A cell's members are a solid square with their share of its area. The closures' ends are edges, so no cell straddles one. */
function marksOf(
  { cells }: Square,
  axes: readonly Axis[],
  rows: readonly Row[],
  stretches: readonly Stretch[],
): Marks {
  const marks = { members: '', extras: '', others: '' };
  for (const { bins, members, others } of cells) {
    const [across, up] = bins.map((bin, i) =>
      extentOf(stretches[i], axes[i].edges[bin], axes[i].edges[bin + 1], SIDE, LEAST_MARK),
    );
    if (!across || !up) continue;
    const [x, width, y, height] = [...across, SIDE - up[0] - up[1], up[1]];
    const isKept = bins.every((bin, i) => {
      const [{ span }, rank] = [rows[i], axes[i].edges[bin]];
      return span !== null && span.from <= rank && rank <= span.to;
    });
    if (others > 0 && isKept) marks.extras += `M${x} ${y + height}l${width} ${-height}`;
    else if (others > 0)
      marks.others += rectangle(x + width * 0.2, y + height * 0.2, width * 0.6, height * 0.6);
    if (members === 0) continue;
    const scale = Math.max(0.5, Math.sqrt(members / (members + others)));
    const [wide, high] = [width, height].map((side) => Math.max(LEAST_MARK, side * scale));
    marks.members += rectangle(x + (width - wide) / 2, y + (height - high) / 2, wide, high);
  }
  return marks;
}

interface SquarePlotProps {
  /** Its first two rows are the order across and the order up. */
  readonly stage: Stage;
  readonly side: number;
  readonly stretches: readonly Stretch[];
  readonly marks: readonly RowMarks[];
  readonly tiles: number;
}

/** Each multiset at its rank in two orders. Each closure is a stripe, and the linked pair keeps their crossing. */
export function SquarePlot({
  stage: { scene, known, rows },
  side,
  stretches,
  marks,
  tiles,
}: SquarePlotProps): ReactNode {
  const noun = valueNoun(rows[0].ordering.universe);
  const axes = useMemo(() => {
    const axis = (i: number): Axis => {
      const [{ first, count }, { span, ordering }] = [stretches[i], rows[i]];
      const ends = span ? [span.from, span.to + 1n] : [];
      return { order: ordering.order, edges: edgesOf(first, first + count, BINS, ends) };
    };
    return [axis(0), axis(1)] as const;
  }, [rows, stretches]);
  const [answer, job] = useSquare(rows[0].ordering.universe, known, axes);
  const drawn = useMemo(
    () => answer && marksOf(answer.result, answer.input.axes, rows, stretches),
    [answer, rows, stretches],
  );
  const [across, up] = rows.map(
    ({ span }, i) => span && extentOf(stretches[i], span.from, span.to + 1n, SIDE),
  );
  const [x, y] = stretches.map((stretch, i) => {
    const { followed } = marks[i];
    return holds(stretch, followed)
      ? (placeIn(stretch, followed) + 0.5 / Number(stretch.count)) * SIDE
      : null;
  });

  // The drawing is scaled to its side, and its labels are not.
  const fontSize = Math.min(MARGIN - 2, (PRESENTED_FONT * (SIDE + MARGIN + 2)) / side);

  function zoomAt({ currentTarget, clientX, clientY, shiftKey }: MouseEvent): void {
    const box = currentTarget.getBoundingClientRect();
    const places = [(clientX - box.left) / box.width, (box.bottom - clientY) / box.height];
    setStretches(scene, rows.slice(0, 2), (_, row) => {
      const i = rows.indexOf(row);
      return zoomed(
        stretches[i],
        shiftKey ? 1 / ZOOM_STEP : ZOOM_STEP,
        rankAt(stretches[i], places[i]),
        tiles,
      );
    });
  }

  return (
    <div className={styles.plot} style={{ width: rem(side) }} data-picture>
      <svg
        translate="no"
        role="img"
        aria-label={`Each ${noun} at its rank in ${rows[0].title}, across, and in ${rows[1].title}, up`}
        aria-busy={
          known.description !== null &&
          answer?.input.axes !== axes &&
          !['stopped', 'failed'].includes(job.status)
        }
        viewBox={`${-MARGIN} -2 ${SIDE + MARGIN + 2} ${SIDE + MARGIN + 2}`}
      >
        <rect className={styles.ground} width={SIDE} height={SIDE} />
        {across && <rect className={styles.stripe} x={across[0]} width={across[1]} height={SIDE} />}
        {up && <rect className={styles.stripe} y={SIDE - up[0] - up[1]} width={SIDE} height={up[1]} />}
        <path className={styles.others} d={drawn?.others} />
        <path className={styles.extras} d={drawn?.extras} />
        <path className={styles.members} d={drawn?.members} />
        {across && up && (
          <rect
            className={styles.frame}
            x={across[0]}
            y={SIDE - up[0] - up[1]}
            width={across[1]}
            height={up[1]}
          />
        )}
        {x !== null && y !== null && <circle cx={x} cy={SIDE - y} r={7} />}
        <text x={SIDE / 2} y={SIDE + 20} fontSize={fontSize}>
          {`rank in ${rows[0].title} →`}
        </text>
        <text
          transform={`translate(-8 ${SIDE / 2}) rotate(-90)`}
          fontSize={fontSize}
        >{`rank in ${rows[1].title} →`}</text>
        <rect className={styles.reach} width={SIDE} height={SIDE} onClick={zoomAt} />
      </svg>
      {!known.description && (
        <p className="problem">S does not fit this universe, so the square has nothing to place.</p>
      )}
      {answer?.result.sampled && (
        <Sentence className="quiet">
          <b>Sampled:</b> the square shows only some {noun}s. The strips and the sizes are counted.
        </Sentence>
      )}
      <JobStatus doing={`Placing the ${noun}s`} {...job} />
    </div>
  );
}
