import { useState, type KeyboardEvent, type MouseEvent, type ReactNode } from 'react';
import type { Range } from '../../../kernel/box.ts';
import { printCount } from '../../../kernel/print.ts';
import { integerAt } from '../../../language/syntax.ts';
import { activates, shortcutOf } from '../../../ui/keys.ts';
import { rem } from '../../../ui/useWidth.ts';
import { axisOf, FONT_SIZE, labelWidth, rangeOf, rangeShown, type Axis } from './axis.ts';
import { domainBefore, isWipedOut, statusOf, supportingValues, type ValueStatus } from '../moment.ts';
import panel from './Domains.module.css';
import { Grips } from './Grips.tsx';
import styles from './NumberLine.module.css';
import { STATUS_MARKS, withNearerAt, type RowProps } from './row.ts';

const HEIGHT = 58;
const Y = { bounds: 15, axis: 29, ticks: 53 };
const BAND = 18;
const THINNEST = 5;

interface BandProps {
  readonly axis: Axis;
  readonly range: Range;
  readonly status: 'kept' | 'pruned';
}

function Band({ axis: { x }, range: [from, to], status }: BandProps): ReactNode {
  const width = Math.max(THINNEST, x(to + 0.5) - x(from - 0.5));
  const left = x((from + to) / 2) - width / 2;
  return (
    <rect
      className={styles.band}
      data-status={status}
      x={left}
      y={Y.axis - BAND / 2}
      width={width}
      height={BAND}
      rx={5}
    />
  );
}

/** The two bounds above the line. Where their labels would collide, one label gives both. */
function Bounds({
  axis: { x },
  range: [lower, upper],
  width,
}: Omit<BandProps, 'status'> & { readonly width: number }): ReactNode {
  const [first, last] = [printCount(lower), printCount(upper)];
  const areApart = x(upper) - x(lower) >= (labelWidth(first) + labelWidth(last)) / 2;
  const labels: [string, number][] = areApart
    ? [
        [first, x(lower)],
        [last, x(upper)],
      ]
    : [[lower === upper ? first : `${first}..${last}`, x((lower + upper) / 2)]];
  return labels.map(([label, middle]) => {
    const half = labelWidth(label) / 2;
    return (
      <text
        key={label}
        className={styles.bound}
        data-bound
        x={Math.max(half, Math.min(width - half, middle))}
        y={Y.bounds}
      >
        {label}
      </text>
    );
  });
}

interface LabelProps {
  readonly number: number;
  readonly x: number;
  readonly status: ValueStatus;
  readonly isPointed: boolean;
}

/** A number under the line. One that is pruned is struck aslant, since a level stroke would hide a minus sign. */
function Label({ number, x, status, isPointed }: LabelProps): ReactNode {
  const half = labelWidth(printCount(number)) / 2 - 4;
  return (
    <g
      className={styles.tick}
      data-tick={status}
      data-pointed={isPointed}
      transform={`translate(${x} ${Y.ticks})`}
    >
      <text>{printCount(number)}</text>
      {!STATUS_MARKS[status].selected && <path d={`M${-half} 1L${half} -12`} />}
    </g>
  );
}

interface NumberLineProps extends RowProps {
  /** The width before it is magnified by `scale`. */
  readonly width: number;
  readonly scale: number;
}

/** An integer variable's domain. A click or Enter picks a number, as on a tile. */
export function NumberLine(props: NumberLineProps): ReactNode {
  const { moment, variable, label, guess, width, scale, onPick } = props;
  const declared = integerAt(moment.model, variable)!;
  const asked = props.asked?.[0] ?? null;
  const [moved, setMoved] = useState<number | null>(null);
  const [hovered, setHovered] = useState<number | null>(null);
  const within = (number: number): number => Math.max(declared.lower, Math.min(declared.upper, number));

  const kept = rangeOf(moment.domains[variable]);
  const guessed: Range | undefined = guess && [guess.lower[0], guess.upper[0]];
  const onGuess =
    guess?.onChange && (([lower, upper]: Range) => guess.onChange!({ lower: [lower], upper: [upper] }));
  const framed = onGuess ? guessed! : kept;
  const cursor = moved === null ? asked : within(moved);
  const shown = rangeShown(moment, variable, cursor);
  const axis = axisOf(shown, width);
  const { x, ticks } = axis;
  const before = domainBefore(moment, variable);
  const supports = new Set(supportingValues(moment, variable).map(([number]) => number));
  const status = (number: number): ValueStatus => statusOf(moment, variable, [number]);

  const present = cursor ?? kept[0];
  function ask(number: number): void {
    setMoved(null);
    if (onGuess) onGuess(withNearerAt(framed, number));
    else onPick([number]);
  }
  function numberUnder({ clientX, currentTarget }: MouseEvent): number {
    const box = currentTarget.getBoundingClientRect();
    return axis.numberAt(((clientX - box.left) / box.width) * width);
  }
  function onKeyDown(event: KeyboardEvent): void {
    const shortcut = shortcutOf(event);
    const stride = ticks.length > 1 ? ticks[1] - ticks[0] : 1;
    const target = {
      ArrowLeft: present - 1,
      ArrowRight: present + 1,
      'Shift+ArrowLeft': present - stride,
      'Shift+ArrowRight': present + stride,
      Home: kept[0],
      End: kept[1],
    }[shortcut];
    if (target !== undefined) setMoved(within(target));
    else if (activates(shortcut)) ask(present);
    else return;
    event.preventDefault();
  }

  // The number that is pointed at takes the place of any tick whose label it would cover.
  const pointed = moved === null && hovered !== null ? hovered : cursor;
  const isClear = (tick: number): boolean =>
    pointed === null ||
    Math.abs(x(tick) - x(pointed)) >=
      (labelWidth(printCount(tick)) + labelWidth(printCount(pointed))) / 2 - 4;
  const labelled = [...ticks.filter(isClear), ...(pointed === null ? [] : [pointed])];
  const line = (
    <svg
      translate="no"
      className={styles.line}
      viewBox={`0 0 ${width} ${HEIGHT}`}
      style={{ width: rem(width * scale) }}
      fontSize={FONT_SIZE}
      role="slider"
      tabIndex={0}
      aria-label={label}
      aria-valuemin={declared.lower}
      aria-valuemax={declared.upper}
      aria-valuenow={present}
      aria-valuetext={`${present}, ${STATUS_MARKS[status(present)].remark ?? 'kept'}`}
      onClick={(event) => ask(numberUnder(event))}
      onMouseMove={(event) => setHovered(numberUnder(event))}
      onMouseLeave={() => setHovered(null)}
      onBlur={() => setMoved(null)}
      onKeyDown={onKeyDown}
    >
      {before && <Band axis={axis} range={rangeOf(before)} status="pruned" />}
      {!isWipedOut(moment, variable) && (
        <>
          <Band axis={axis} range={framed} status="kept" />
          <Bounds axis={axis} range={framed} width={width} />
        </>
      )}
      <path
        className={styles.axis}
        d={`M${x(shown[0] - 0.5)} ${Y.axis}H${x(shown[1] + 0.5)}${ticks.map((tick) => `M${x(tick)} ${Y.axis - 4}v8`).join('')}`}
      />
      {shown[0] > declared.lower && (
        <path className={styles.axis} d={`M${x(shown[0] - 0.5) + 5} ${Y.axis - 5}l-5 5l5 5`} />
      )}
      {shown[1] < declared.upper && (
        <path className={styles.axis} d={`M${x(shown[1] + 0.5) - 5} ${Y.axis - 5}l5 5l-5 5`} />
      )}
      {[...supports].map((number) => (
        <g key={number} className={styles.supported} transform={`translate(${x(number)} ${Y.axis})`}>
          <circle r={7} />
          <path d="M-3.5 0l2.5 2.8l4.5 -5.3" />
        </g>
      ))}
      {!onGuess &&
        guessed?.map((number, i) => (
          <circle key={i} className={styles.pointer} data-ring cx={x(number)} cy={Y.axis} r={12} />
        ))}
      {pointed !== null && <circle className={styles.pointer} cx={x(pointed)} cy={Y.axis} r={10} />}
      {labelled.map((number) => (
        <Label
          key={number}
          number={number}
          x={x(number)}
          status={status(number)}
          isPointed={number === pointed}
        />
      ))}
    </svg>
  );
  return (
    <div className={`${panel.picture} ${styles.frame}`}>
      {line}
      {onGuess && (
        <Grips {...{ axis, label, width, scale }} range={framed} limits={shown} onChange={onGuess} />
      )}
    </div>
  );
}
