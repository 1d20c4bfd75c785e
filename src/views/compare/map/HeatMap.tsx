import { flatGroup, range, scaleLinear, scaleQuantize, ticks } from 'd3';
import {
  useId,
  useMemo,
  type CSSProperties,
  type MouseEvent,
  type ReactNode,
  type Ref,
  type SVGAttributes,
} from 'react';
import type { Qualifier, MapCell, MapPlan } from '../../../analysis/rangeMap.ts';
import { cardinality } from '../../../kernel/multiset.ts';
import { fitText, textWidth } from '../../../ui/tile/label.ts';
import { clamp } from '../../../ui/timeline/window.ts';
import type { Size } from '../../../ui/useWidth.ts';
import { countText } from '../../../ui/words.ts';
import { Drawing, Label } from '../../common/Drawing.tsx';
import { placeOf, stepOf } from '../gridMoves.ts';
import { factorText } from '../words.ts';
import { cellAfter, factorOf, starkest, winnerOf } from './cells.ts';
import styles from './HeatMap.module.css';

const [LEFT, FOOT] = [50, 44];
const SHADES = 4;
const BOUND_WORDS: Record<Qualifier, string> = { exactly: '', atMost: ', at most', atLeast: ', at least' };

const HUES = ['var(--accent)', 'var(--extra)'];

/** How a cell is filled. Each order has a hue, which deepens with its lead. */
function fillOf(winner: 0 | 1 | null, shade: number): SVGAttributes<SVGElement> {
  if (winner === null) return { fill: 'var(--sunken)' };
  const style = { '--hue': HUES[winner], '--strength': 0.34 + 0.22 * shade } as CSSProperties;
  return { className: styles.shade, style };
}

interface LegendProps {
  readonly plan: MapPlan;
  readonly cells: readonly MapCell[];
  /** The id of the patterns, if cells have them. */
  readonly hatch: string | undefined;
  readonly stacked: boolean;
}

function Legend({ plan, cells, hatch, stacked }: LegendProps): ReactNode {
  const most = factorText(factorOf(starkest(cells)));
  const winners = ([0, 1, null] as const).filter((winner) => cells.some((cell) => winnerOf(cell) === winner));
  return winners.map((winner, i) => {
    const shades = winner === null ? 1 : SHADES;
    return (
      <g key={i} transform={stacked ? `translate(${LEFT} ${2 + i * 20})` : `translate(${LEFT + i * 280} 2)`}>
        {range(shades).map((shade) => (
          <rect key={shade} {...fillOf(winner, shade)} x={shade * 14} width={14} height={14} />
        ))}
        {winner === 1 && hatch && <rect width={SHADES * 14} height={14} fill={`url(#${hatch})`} />}
        {winner === null && hatch && <rect width={14} height={14} fill={`url(#${hatch}-dots)`} />}
        <Label tone="note" x={shades * 14 + 6} y={12}>
          {winner === null
            ? 'the same size'
            : `${fitText([plan.a, plan.b][winner], 7)} tighter, 1 to ${most} times`}
        </Label>
      </g>
    );
  });
}

interface HeatMapProps {
  /** The map's plan, with each order's title in place of its definition. */
  readonly plan: MapPlan;
  readonly cells: readonly MapCell[];
  readonly chosen: MapCell;
  readonly size: Size;
  readonly onChoose: (cell: MapCell) => void;
  readonly ref?: Ref<SVGSVGElement>;
}

/** Cardinality across and variety up. Cells with room say which order is tighter; otherwise the second is hatched and ties are dotted. */
export function HeatMap({ plan, cells, chosen, size, onChoose, ref }: HeatMapProps): ReactNode {
  const room = size.width;
  const id = useId();
  const { counts } = plan.universe;
  const [columns, rows] = [cardinality(counts) + 1, counts.length + 1];
  const stacked = room < 760;
  const top = stacked ? 68 : 28;
  const across = Math.min(220, (room - LEFT - 12) / columns);
  const down = clamp(
    (Number.isFinite(size.height) ? size.height - top - FOOT : room < 560 ? 240 : 460) / rows,
    3,
    110,
  );
  const x = useMemo(() => scaleLinear([0, 1], [LEFT, LEFT + across]), [across]);
  const y = useMemo(() => scaleLinear([rows - 1, rows], [top, top - down]), [rows, top, down]);
  const height = top + rows * down + FOOT;
  const isLabelled = across >= 44 && down >= 24;
  const hatch = isLabelled ? undefined : id;

  // Cells of one colour share a path, which keeps thirty thousand of them as cheap as thirty.
  const tones = useMemo(() => {
    const shadeOf = scaleQuantize([0, Math.log(factorOf(starkest(cells)))], range(SHADES));
    const gap = Math.min(across, down) > 8 ? 1 : 0;
    const square = ({ length, variety }: MapCell): string =>
      `M${(x(length) + gap).toFixed(2)} ${(y(variety) + gap).toFixed(2)}h${(across - 2 * gap).toFixed(2)}v${(down - 2 * gap).toFixed(2)}h${(2 * gap - across).toFixed(2)}z`;
    return flatGroup(cells, winnerOf, (cell) => shadeOf(Math.log(factorOf(cell)))).map(
      ([winner, shade, members]) => ({ winner, shade, path: members.map(square).join('') }),
    );
  }, [cells, x, y, across, down]);

  function label(cell: MapCell): ReactNode {
    const winner = winnerOf(cell);
    const sizes = cell.sizes.map(countText).join(' : ');
    const withSizes = down >= 44 && textWidth(sizes) * 14 < across - 6;
    return (
      <g
        key={`${cell.length} ${cell.variety}`}
        transform={`translate(${x(cell.length + 0.5)} ${y(cell.variety - 0.5)})`}
        textAnchor="middle"
      >
        <Label tone={winner === null ? 'note' : 'name'} size={16} y={withSizes ? -3 : 5}>
          {winner === null ? 'same' : fitText([plan.a, plan.b][winner], (across - 2) / 16)}
        </Label>
        {withSizes && <Label y={16}>{sizes}</Label>}
      </g>
    );
  }

  function onClick(event: MouseEvent<SVGSVGElement>): void {
    const [left, below] = placeOf(event);
    const [length, variety] = [Math.floor(x.invert(left)), Math.ceil(y.invert(below))];
    const clicked = cells.find((cell) => cell.length === length && cell.variety === variety);
    if (clicked) onChoose(clicked);
  }

  const wholeTicks = (count: number, pitch: number, spacing: number): number[] =>
    pitch >= spacing
      ? range(count)
      : ticks(0, count - 1, (count * pitch) / spacing / 1.6).filter(Number.isInteger);

  return (
    <Drawing
      ref={ref}
      className={styles.map}
      data-labelled={isLabelled || undefined}
      width={room}
      height={height}
      role="application"
      tabIndex={0}
      aria-label={`Where ${plan.a} or ${plan.b} is tighter, by cardinality and variety. The arrow keys choose a cell.`}
      onClick={onClick}
      onKeyDown={(event) => {
        const step = stepOf(event);
        const next = step && cellAfter(cells, chosen, step);
        if (next) onChoose(next);
      }}
    >
      <pattern id={id} width="6" height="6" patternUnits="userSpaceOnUse">
        <path d="M-1 5l2 2M0 0l6 6M5-1l2 2" />
      </pattern>
      <pattern id={`${id}-dots`} width="7" height="7" patternUnits="userSpaceOnUse">
        <circle cx="3.5" cy="3.5" r="0.8" />
      </pattern>
      <Legend plan={plan} cells={cells} hatch={hatch} stacked={stacked} />
      {tones.map(({ winner, shade, path }) => (
        <g key={`${winner} ${shade}`} className={styles.cells}>
          <path {...fillOf(winner, shade)} d={path} />
          {hatch && winner === 1 && <path d={path} fill={`url(#${hatch})`} />}
          {hatch && winner === null && <path d={path} fill={`url(#${hatch}-dots)`} />}
        </g>
      ))}
      {isLabelled && <g className={styles.cells}>{cells.map(label)}</g>}
      <rect
        className={styles.chosen}
        x={x(chosen.length)}
        y={y(chosen.variety)}
        width={across}
        height={down}
        rx={2}
      />
      {wholeTicks(columns, across, 30).map((length) => (
        <Label key={length} tone="note" x={x(length + 0.5)} y={y(-1) + 17} textAnchor="middle">
          {length}
        </Label>
      ))}
      {wholeTicks(rows, down, 16).map((variety) => (
        <Label key={variety} tone="note" x={LEFT - 8} y={y(variety - 0.5) + 4} textAnchor="end">
          {variety}
        </Label>
      ))}
      <Label textAnchor="middle" x={Math.max(110, x(columns / 2))} y={height - 6}>
        Cardinality{BOUND_WORDS[plan.length]}
      </Label>
      <Label textAnchor="middle" transform={`translate(13 ${y(rows / 2 - 1)}) rotate(-90)`}>
        Variety{BOUND_WORDS[plan.variety]}
      </Label>
    </Drawing>
  );
}
