import { max, scaleLog } from 'd3';
import type { ReactNode, Ref } from 'react';
import type { ClosureStatistics } from '../../../analysis/summary.ts';
import { fitText, textWidth } from '../../../ui/tile/label.ts';
import { clamp } from '../../../ui/timeline/window.ts';
import type { Size } from '../../../ui/useWidth.ts';
import { Drawing, Label } from '../../common/Drawing.tsx';
import { factorText } from '../words.ts';

const [HEAD, RIGHT] = [26, 70];

interface SummaryBarsProps {
  /** Each goes by the name to show. */
  readonly summaries: readonly ClosureStatistics[];
  readonly size: Size;
  readonly ref?: Ref<SVGSVGElement>;
}

/** How many times larger than its domain a closure is, at the median, with the tightest representation first. */
export function SummaryBars({ summaries, size, ref }: SummaryBarsProps): ReactNode {
  const sorted = summaries.toSorted((a, b) => a.median - b.median);
  const pitch = Number.isFinite(size.height) ? clamp((size.height - HEAD) / sorted.length, 18, 60) : 30;
  const fontSize = Math.min(18, pitch * 0.62);
  const left = Math.min(size.width / 3, max(sorted, ({ name }) => textWidth(name))! * fontSize + 10);
  const x = scaleLog([1, Math.max(2, sorted.at(-1)!.median)], [left + 3, size.width - RIGHT]);
  return (
    <Drawing
      ref={ref}
      width={size.width}
      height={HEAD + sorted.length * pitch}
      role="img"
      aria-label={`Closure size over domain size: ${sorted.map(({ name, median }) => `${name} ${factorText(median)}`).join(', ')}.`}
    >
      <Label tone="note" x={2} y={16}>
        {size.width < 560
          ? 'Closure over domain: median, log scale'
          : 'Size of the closure over size of the domain, at the median (log scale). Shorter is tighter.'}
      </Label>
      {sorted.map(({ name, median }, i) => (
        <g key={name} transform={`translate(0 ${HEAD + (i + 0.5) * pitch})`}>
          <Label tone="name" x={left - 8} y={fontSize * 0.35} size={fontSize} textAnchor="end">
            {fitText(name, left / fontSize)}
          </Label>
          <rect
            x={left}
            y={-0.38 * pitch}
            width={x(median) - left}
            height={0.76 * pitch}
            rx={3}
            fill="var(--accent)"
          />
          <Label x={x(median) + 6} y={fontSize * 0.35} size={fontSize}>
            {`×${factorText(median)}`}
          </Label>
        </g>
      ))}
    </Drawing>
  );
}
