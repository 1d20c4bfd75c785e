import { area, format, line } from 'd3';
import { memo, type ReactNode } from 'react';
import type { Results } from '../../../analysis/experiment.ts';
import type { ClosureStatistics } from '../../../analysis/summary.ts';
import { fitText, textWidth } from '../../../ui/tile/label.ts';
import { Label } from '../../common/Drawing.tsx';
import type { Mark } from '../../common/view.ts';
import { percentText } from '../words.ts';
import styles from './ClosurePlots.module.css';
import { decades, trend, type Panels } from './panels.ts';

const tickText = format('~s');

interface ClosurePlotsProps {
  readonly panels: Panels;
  readonly nameOf: (name: string) => string;
  readonly results: Results;
  readonly summaries: readonly ClosureStatistics[];
}

function Panel({
  panels,
  results,
  summaries,
  nameOf,
  index,
}: ClosurePlotsProps & { readonly index: number }): ReactNode {
  const { x, y, size, columns, corners } = panels;
  const { exact } = summaries[index];
  const name = nameOf(summaries[index].name);
  const spread = trend(results, index);
  const inView = (value: number): number => Math.max(0, y(value));
  const band = area<(typeof spread)[number]>(
    ({ members }) => x(members),
    ({ low }) => inView(low),
    ({ high }) => inView(high),
  );
  const middle = line<(typeof spread)[number]>(
    ({ members }) => x(members),
    ({ median }) => inView(median),
  );
  // A stroke of no length with round caps is a dot, so a thousand points cost one element.
  const dots = results.trials.map(
    ({ members, sizes }) => `M${x(members).toFixed(1)} ${y(sizes[index]).toFixed(1)}h0`,
  );
  const share = `${percentText(exact)} exact`;
  const hasRoom = textWidth(name) * 15 + textWidth(share) * 12 < size[0];
  return (
    <g transform={`translate(${corners[index].join(' ')})`}>
      <Label tone="name" y={-6} size={hasRoom ? 16 : 12}>
        {fitText(name, size[0] / 12)}
      </Label>
      <rect className={styles.area} width={size[0]} height={size[1]} rx={4} />
      <Label
        tone={exact === 1 ? 'good' : 'note'}
        x={hasRoom ? size[0] : size[0] - 4}
        y={hasRoom ? -6 : size[1] - 5}
        textAnchor="end"
      >
        {share}
      </Label>
      {decades(y, 17).map((tick) => (
        <g key={tick} transform={`translate(0 ${y(tick)})`}>
          <path className={styles.rule} d={`M0 0H${size[0]}`} />
          {index % columns === 0 && (
            <Label tone="note" x={-5} y={4} textAnchor="end">
              {tickText(tick)}
            </Label>
          )}
        </g>
      ))}
      {decades(x, 40).map((tick) => (
        <g key={tick} transform={`translate(${x(tick)} 0)`}>
          <path className={styles.rule} d={`M0 0V${size[1]}`} />
          {index >= corners.length - columns && (
            <Label tone="note" y={size[1] + 16} textAnchor="middle">
              {tickText(tick)}
            </Label>
          )}
        </g>
      ))}
      <path className={styles.spread} d={band(spread)!} />
      <path className={styles.diagonal} d={line(x, y)(x.domain())!} />
      <path className={styles.dots} d={dots.join('')} />
      <path className={styles.median} d={middle(spread)!} />
    </g>
  );
}

export const PLOT_LEGEND: readonly Mark[] = [
  ['dots', 'M13 10h0', 'a domain'],
  ['diagonal', 'M2 10h22', 'exact'],
  ['median', 'M2 10h22', 'median'],
  ['spread', 'M2 4h22v12H2z', '10th to 90th percentile'],
].map(([id, path, meaning]) => ({ id, meaning, sample: <path className={styles[id]} d={path} /> }));

/** Closure size against domain size, for every representation. It is drawn once for each run. */
export const ClosurePlots = memo(function ClosurePlots(props: ClosurePlotsProps): ReactNode {
  const { width, height, corners } = props.panels;
  const [[left, top]] = corners;
  return (
    <g aria-hidden>
      <Label textAnchor="middle" transform={`translate(13 ${(top + height - 42) / 2}) rotate(-90)`}>
        Size of the closure (log scale)
      </Label>
      <Label textAnchor="middle" x={(left + width) / 2} y={height - 8}>
        Size of the domain (log scale)
      </Label>
      {props.summaries.map(({ name }, index) => (
        <Panel key={name} {...props} index={index} />
      ))}
    </g>
  );
});
