import { useState, type KeyboardEvent, type MouseEvent, type ReactNode } from 'react';
import type { Range } from '../../kernel/box.ts';
import { printCount } from '../../kernel/print.ts';
import { integerAt } from '../../language/syntax.ts';
import { useNameOf } from '../../store/ownOrders.ts';
import { activates, shortcutOf } from '../../ui/keys.ts';
import { rem } from '../../ui/useWidth.ts';
import { axisOf, FONT_SIZE, labelWidth, rangeOf, rangeShown, type Axis } from './axis.ts';
import { MARKS, type DomainProps } from './DomainTimeline.tsx';
import { domainBefore, isWipedOut, statusOf, supportingValues, type ValueStatus } from './moment.ts';
import { variableName } from './phrases.ts';
import { lookAt, useInput } from './inputs.ts';
import './numberLine.css';

const HEIGHT = 58;
const Y = { bounds: 15, axis: 29, ticks: 53 };
const BAND = 18;
const THINNEST = 5;

interface BandProps {
  readonly axis: Axis;
  readonly range: Range;
  readonly className: string;
}

function Band({ axis: { x }, range: [from, to], className }: BandProps): ReactNode {
  const width = Math.max(THINNEST, x(to + 0.5) - x(from - 0.5));
  const left = x((from + to) / 2) - width / 2;
  return <rect className={className} x={left} y={Y.axis - BAND / 2} width={width} height={BAND} rx={5} />;
}

/** The two bounds above the line. Where their labels would collide, one label gives both. */
function Bounds({
  axis: { x },
  range: [lower, upper],
  width,
}: Omit<BandProps, 'className'> & { readonly width: number }): ReactNode {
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
      <text key={label} className="bound" x={Math.max(half, Math.min(width - half, middle))} y={Y.bounds}>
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
    <g className={`tick ${status}${isPointed ? ' pointed' : ''}`} transform={`translate(${x} ${Y.ticks})`}>
      <text>{printCount(number)}</text>
      {!MARKS[status].selected && <path d={`M${-half} 1L${half} -12`} />}
    </g>
  );
}

/** An integer variable's domain. A click or Enter asks about a number, as on a tile. */
export function NumberLine({
  moment,
  side,
  variable,
  width,
}: DomainProps & { readonly width: number }): ReactNode {
  const nameOf = useNameOf();
  const { model, trace } = moment;
  const declared = integerAt(model, variable)!;
  const question = useInput('asked');
  const asked = question?.side === side && question.variable === variable ? question.value[0] : null;
  const [moved, setMoved] = useState<number | null>(null);
  const [hovered, setHovered] = useState<number | null>(null);
  const within = (number: number): number => Math.max(declared.lower, Math.min(declared.upper, number));

  const kept = rangeOf(moment.domains[variable]);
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
    lookAt({ asked: { side, variable, value: [number] } });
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
  return (
    <svg
      translate="no"
      className="number-line"
      viewBox={`0 0 ${width} ${HEIGHT}`}
      style={{ width: rem(width) }}
      fontSize={FONT_SIZE}
      role="slider"
      tabIndex={0}
      aria-label={`${variableName(model, variable)} in ${nameOf(trace.representation.name)}`}
      aria-valuemin={declared.lower}
      aria-valuemax={declared.upper}
      aria-valuenow={present}
      aria-valuetext={`${present}, ${MARKS[status(present)].remark ?? 'kept'}`}
      onClick={(event) => ask(numberUnder(event))}
      onMouseMove={(event) => setHovered(numberUnder(event))}
      onMouseLeave={() => setHovered(null)}
      onBlur={() => setMoved(null)}
      onKeyDown={onKeyDown}
    >
      {before && <Band axis={axis} range={rangeOf(before)} className="pruned" />}
      {!isWipedOut(moment, variable) && (
        <>
          <Band axis={axis} range={kept} className="kept" />
          <Bounds axis={axis} range={kept} width={width} />
        </>
      )}
      <path
        className="axis"
        d={`M${x(shown[0] - 0.5)} ${Y.axis}H${x(shown[1] + 0.5)}${ticks.map((tick) => `M${x(tick)} ${Y.axis - 4}v8`).join('')}`}
      />
      {shown[0] > declared.lower && (
        <path className="axis" d={`M${x(shown[0] - 0.5) + 5} ${Y.axis - 5}l-5 5l5 5`} />
      )}
      {shown[1] < declared.upper && (
        <path className="axis" d={`M${x(shown[1] + 0.5) - 5} ${Y.axis - 5}l5 5l-5 5`} />
      )}
      {[...supports].map((number) => (
        <g key={number} className="supported" transform={`translate(${x(number)} ${Y.axis})`}>
          <circle r={7} />
          <path d="M-3.5 0l2.5 2.8l4.5 -5.3" />
        </g>
      ))}
      {pointed !== null && <circle className="pointer" cx={x(pointed)} cy={Y.axis} r={10} />}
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
}
