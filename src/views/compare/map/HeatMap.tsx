import { group, range, scaleLinear, scaleQuantize, ticks } from 'd3';
import { useId, useMemo, type MouseEvent, type ReactNode } from 'react';
import type { Qualifier, MapCell, MapPlan } from '../../../analysis/rangeMap.ts';
import { cardinality } from '../../../kernel/multiset.ts';
import { PRESENTED_FONT, useDrawingMode } from '../../../ui/presented.ts';
import { fitText, textWidth } from '../../../ui/tile/label.ts';
import { clamp } from '../../../ui/timeline/window.ts';
import { countText } from '../../../ui/words.ts';
import { canvas, placeOf, stepOf } from '../figure.ts';
import { choose } from '../inputs.ts';
import { factorText } from '../words.ts';
import { cellAfter, factorOf, starkest, winnerOf } from './cells.ts';

const [LEFT, FOOT] = [50, 44];
const SHADES = 4;
const BOUND_WORDS: Record<Qualifier, string> = { exactly: '', atMost: ', at most', atLeast: ', at least' };

const toneOf = (winner: 0 | 1 | null, shade: number): string =>
  winner === null ? 'tie' : `side-${winner} shade-${shade}`;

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
      <g key={i} transform={stacked ? `translate(${LEFT} ${2 + i * 20})` : `translate(${LEFT + i * 290} 2)`}>
        {range(shades).map((shade) => (
          <rect key={shade} className={toneOf(winner, shade)} x={shade * 14} width={14} height={14} />
        ))}
        {winner === 1 && hatch && <rect width={SHADES * 14} height={14} fill={`url(#${hatch})`} />}
        {winner === null && hatch && <rect width={14} height={14} fill={`url(#${hatch}-dots)`} />}
        <text className="note" x={shades * 14 + 6} y={12}>
          {winner === null
            ? 'the same size'
            : `${fitText([plan.a, plan.b][winner], 7)} tighter, 1 to ${most} times`}
        </text>
      </g>
    );
  });
}

interface HeatMapProps {
  /** The map's plan, with each order's title in place of its definition. */
  readonly plan: MapPlan;
  readonly cells: readonly MapCell[];
  readonly chosen: MapCell;
  readonly width: number;
}

/** Cardinality across and variety up. Cells with room say which order is tighter; otherwise the second is hatched and ties are dotted. */
export function HeatMap({ plan, cells, chosen, width: room }: HeatMapProps): ReactNode {
  const id = useId();
  const { counts } = plan.universe;
  const [columns, rows] = [cardinality(counts) + 1, counts.length + 1];
  const isTight = useDrawingMode() === 'tight';
  const stacked = room < 780;
  const top = stacked ? 68 : 28;
  const across = Math.min(220, (room - LEFT - 12) / columns);
  const down = clamp((stacked || isTight ? 240 : 320) / rows, 5, 80);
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
    return [...group(cells, (cell) => toneOf(winnerOf(cell), shadeOf(Math.log(factorOf(cell)))))].map(
      ([tone, members]) => ({ tone, path: members.map(square).join('') }),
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
        <text className={winner === null ? 'note' : 'name'} y={withSizes ? -3 : 5}>
          {winner === null ? 'same' : fitText([plan.a, plan.b][winner], (across - 2) / 16)}
        </text>
        {withSizes && (
          <text y={16} fontSize={PRESENTED_FONT}>
            {sizes}
          </text>
        )}
      </g>
    );
  }

  function onClick(event: MouseEvent<SVGSVGElement>): void {
    const [left, below] = placeOf(event);
    const [length, variety] = [Math.floor(x.invert(left)), Math.ceil(y.invert(below))];
    if (cells.some((cell) => cell.length === length && cell.variety === variety))
      choose({ cell: [length, variety] });
  }

  const wholeTicks = (count: number, pitch: number, spacing: number): number[] =>
    pitch >= spacing
      ? range(count)
      : ticks(0, count - 1, (count * pitch) / spacing / 1.6).filter(Number.isInteger);

  return (
    <svg
      translate="no"
      data-figure={`Map of ${plan.a} against ${plan.b}`}
      className={isLabelled ? 'compare-figure heat-map labelled' : 'compare-figure heat-map'}
      {...canvas(room, height)}
      role="application"
      tabIndex={0}
      aria-label={`Where ${plan.a} or ${plan.b} is tighter, by cardinality and variety. The arrow keys choose a cell.`}
      onClick={onClick}
      onKeyDown={(event) => {
        const step = stepOf(event);
        const next = step && cellAfter(cells, chosen, step);
        if (next) choose({ cell: [next.length, next.variety] });
      }}
    >
      <pattern id={id} width="6" height="6" patternUnits="userSpaceOnUse">
        <path d="M-1 5l2 2M0 0l6 6M5-1l2 2" />
      </pattern>
      <pattern id={`${id}-dots`} width="7" height="7" patternUnits="userSpaceOnUse">
        <circle cx="3.5" cy="3.5" r="0.8" />
      </pattern>
      <Legend plan={plan} cells={cells} hatch={hatch} stacked={stacked} />
      {tones.map(({ tone, path }) => (
        <g key={tone} className="cells">
          <path className={tone} d={path} />
          {hatch && tone.startsWith('side-1') && <path d={path} fill={`url(#${hatch})`} />}
          {hatch && tone === 'tie' && <path d={path} fill={`url(#${hatch}-dots)`} />}
        </g>
      ))}
      {isLabelled && <g className="cells">{cells.map(label)}</g>}
      <rect
        className="chosen-cell"
        x={x(chosen.length)}
        y={y(chosen.variety)}
        width={across}
        height={down}
        rx={2}
      />
      {wholeTicks(columns, across, 30).map((length) => (
        <text key={length} className="note" x={x(length + 0.5)} y={y(-1) + 17} textAnchor="middle">
          {length}
        </text>
      ))}
      {wholeTicks(rows, down, 16).map((variety) => (
        <text key={variety} className="note" x={LEFT - 8} y={y(variety - 0.5) + 4} textAnchor="end">
          {variety}
        </text>
      ))}
      <text className="axis-title" x={Math.max(110, x(columns / 2))} y={height - 6}>
        Cardinality{BOUND_WORDS[plan.length]}
      </text>
      <text className="axis-title" transform={`translate(13 ${y(rows / 2 - 1)}) rotate(-90)`}>
        Variety{BOUND_WORDS[plan.variety]}
      </text>
    </svg>
  );
}
