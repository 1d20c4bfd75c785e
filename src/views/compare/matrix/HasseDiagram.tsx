import { max, scaleLinear } from 'd3';
import { useMemo, type ReactNode, type Ref } from 'react';
import { partialOrderOf, type OrderClass } from '../../../analysis/partialOrder.ts';
import type { Matrix } from '../../../analysis/relate.ts';
import { useFontSize } from '../../../ui/presented.ts';
import { fitText, textWidth } from '../../../ui/tile/label.ts';
import type { Size } from '../../../ui/useWidth.ts';
import { listOf } from '../../../ui/words.ts';
import { Drawing, Label } from '../../common/Drawing.tsx';
import type { Place } from '../gridMoves.ts';
import { ADJECTIVE } from '../words.ts';
import styles from './HasseDiagram.module.css';
import { layOut } from './layers.ts';

const LINE = 1.3;
const TOP = 34;
/** The height of the strip at the foot, which holds the classes that are comparable to no other. */
const APART = 78;
const APART_ROW = 50;
const LAYER = 66;

interface ClassNodeProps {
  readonly names: readonly string[];
  readonly at: Place;
  /** The greatest width that the node may take. */
  readonly room: number;
  readonly chosen: boolean;
  readonly isLarge: boolean;
}

function ClassNode({ names, at, room, chosen, isLarge }: ClassNodeProps): ReactNode {
  const size = useFontSize(room < 60 ? 13 : room > 240 && isLarge ? 24 : 17);
  const padding = room < 60 ? 8 : 18;
  const linesOf = (each: number): string[] =>
    Array.from(
      { length: Math.ceil(names.length / each) },
      (_, i) => (i > 0 ? '= ' : '') + names.slice(i * each, (i + 1) * each).join(' = '),
    );
  const widthOf = (lines: readonly string[]): number => max(lines, textWidth)! * size * 0.92 + padding;
  const lines =
    [4, 2].map(linesOf).find((tried) => widthOf(tried) < room - 6) ??
    linesOf(1).map((line) => fitText(line, Math.max(3.6, (room - padding) / size / 0.92)));
  const [width, height] = [Math.min(room - 3, Math.max(54, widthOf(lines))), lines.length * size * LINE + 12];
  return (
    <g className={styles.node} data-chosen={chosen || undefined} transform={`translate(${at.join(' ')})`}>
      <rect x={-width / 2} y={-height / 2} width={width} height={height} rx={9} />
      {lines.map((line, i) => (
        <text key={i} y={(i - (lines.length - 1) / 2) * size * LINE + size * 0.35} fontSize={size}>
          {line}
        </text>
      ))}
    </g>
  );
}

function describe(classes: readonly OrderClass[]): string {
  const name = (i: number): string => classes[i].names.join(' = ');
  return classes
    .map(({ covers }, i) => (covers.length > 0 ? `${name(i)}, above ${listOf(covers.map(name))}` : name(i)))
    .join('; ');
}

interface HasseDiagramProps {
  readonly matrix: Matrix;
  readonly a: string;
  readonly b: string;
  readonly nameOf: (name: string) => string;
  readonly size: Size;
  readonly ref?: Ref<SVGSVGElement>;
}

/** The matrix as a partial order: a line leads down from each order to those that it beats. */
export function HasseDiagram({ matrix, a, b, nameOf, size, ref }: HasseDiagramProps): ReactNode {
  const classes = useMemo(() => partialOrderOf(matrix), [matrix]);
  const placed = useMemo(() => layOut(classes), [classes]);
  const apart = [...classes.keys()].filter((i) => !placed.has(i));
  const adjective = ADJECTIVE[matrix.question.notion];
  const isFlat = placed.size === 0;
  const title = isFlat ? `No order is more ${adjective} than another` : `Higher is more ${adjective}`;

  const perRow = Math.min(isFlat ? 4 : 6, apart.length);
  const foot = apart.length > 0 && !isFlat ? APART + (Math.ceil(apart.length / perRow) - 1) * APART_ROW : 0;
  const layers = isFlat ? Math.ceil(apart.length / perRow) : max(classes, ({ depth }) => depth)! + 1;
  const { width } = size;
  const height = Number.isFinite(size.height) ? size.height : TOP + layers * LAYER + foot;
  const floor = height - foot;
  const y = scaleLinear([-0.45, layers - 0.55], [TOP, floor]);
  const placeOf = (i: number): Place => {
    const position = placed.get(i);
    if (position) return [position[0] * width, y(position[1])];
    const [column, row] = [apart.indexOf(i) % perRow, Math.floor(apart.indexOf(i) / perRow)];
    const middle = (Math.ceil(apart.length / perRow) - 1) / 2;
    return [
      ((column + 0.5) / perRow) * width,
      isFlat ? (TOP + floor) / 2 + (row - middle) * LAYER : floor + APART * 0.65 + row * APART_ROW,
    ];
  };
  const places = classes.map((_, i) => placeOf(i));
  const roomAt = ([left, top]: Place): number =>
    Math.min(
      2 * left,
      2 * (width - left),
      ...places.filter(([x, level]) => level === top && x !== left).map(([x]) => Math.abs(x - left)),
    );
  const isChosen = (i: number): boolean => classes[i].names.includes(a) || classes[i].names.includes(b);

  return (
    <Drawing {...{ ref, width, height }} role="img" aria-label={`${title}: ${nameOf(describe(classes))}.`}>
      <Label tone="note" x={width / 2} y={16} textAnchor="middle">
        {title}
      </Label>
      {classes.flatMap(({ covers }, i) =>
        covers.map((j) => (
          <path
            key={`${i} ${j}`}
            className={styles.cover}
            data-chosen={(isChosen(i) && isChosen(j)) || undefined}
            d={`M${places[i].join(' ')}L${places[j].join(' ')}`}
          />
        )),
      )}
      {floor < height && (
        <Label tone="note" x={width / 2} y={floor + 14} textAnchor="middle">
          Incomparable with all the rest
        </Label>
      )}
      {classes.map(({ names }, i) => (
        <ClassNode
          key={names[0]}
          names={names.map(nameOf)}
          at={places[i]}
          room={roomAt(places[i])}
          chosen={isChosen(i)}
          isLarge={(floor - TOP) / layers > 90}
        />
      ))}
    </Drawing>
  );
}
