// Where things go on an integer variable's number line.
import { scaleLinear } from 'd3';
import type { Range } from '../../../kernel/box.ts';
import { printCount } from '../../../kernel/print.ts';
import type { Domain } from '../../../representations/domain.ts';
import { textWidth } from '../../../ui/tile/label.ts';
import { domainBefore, domainHistory, type Moment } from '../moment.ts';

export const FONT_SIZE = 15;
/** The line zooms in on a domain that covers less than this fraction of it. */
const LEAST_PART = 1 / 20;
/** A line of up to this many numbers is readable as it is, and never zooms in. */
const FEW = 40;
const WIDEST_UNIT = 60;
const LABEL_GAP = 12;

export const rangeOf = ({ box }: Domain): Range => [box.least[0], box.most[0]];

const sizeOf = ([least, most]: Range): number => most - least + 1;

export const labelWidth = (label: string): number => textWidth(label) * FONT_SIZE + LABEL_GAP;

/**
 * The numbers on show. They are those of the earliest domain in which the present one can still be seen, so the
 * line stays still while the bounds move in.
 */
export function rangeShown(moment: Moment, variable: number, marked: number | null): Range {
  const history = domainHistory(moment, variable).map(rangeOf);
  const present = rangeOf(domainBefore(moment, variable) ?? moment.state.domains[variable]);
  const [from, to] =
    history.find((range) => sizeOf(range) <= Math.max(FEW, sizeOf(present) / LEAST_PART)) ?? present;
  const [[least, most]] = history;
  const margin = Math.ceil(sizeOf([from, to]) / 10);
  return [
    Math.min(Math.max(least, from - margin), marked ?? Infinity),
    Math.max(Math.min(most, to + margin), marked ?? -Infinity),
  ];
}

export interface Axis {
  /** Number n has the stretch from n - 0.5 to n + 0.5. */
  readonly x: (number: number) => number;
  readonly numberAt: (x: number) => number;
  readonly ticks: readonly number[];
}

/** An axis with a tick at every number if their labels fit, and otherwise at round numbers. */
export function axisOf([from, to]: Range, width: number): Axis {
  const widest = Math.max(labelWidth(printCount(from)), labelWidth(printCount(to)));
  const size = sizeOf([from, to]);
  const length = Math.min(width - widest, size * Math.max(WIDEST_UNIT, widest));
  const scale = scaleLinear([from - 0.5, to + 0.5], [widest / 2, widest / 2 + length]);
  const fitting = length / widest;
  return {
    x: scale,
    numberAt: (x) => Math.max(from, Math.min(to, Math.round(scale.invert(x)))) + 0,
    // d3 may give up to 1.6 times as many ticks as it is asked for.
    ticks: scale.ticks(size <= fitting ? size : Math.max(1, fitting / 1.6)).filter(Number.isInteger),
  };
}
