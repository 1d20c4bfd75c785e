import { groups, max, range } from 'd3';
import type { ReactNode, Ref } from 'react';
import { cardinality } from '../../../kernel/multiset.ts';
import { printLiteral, type Cnf } from '../../../language/cnf.ts';
import { fitText, textWidth } from '../../../ui/tile/label.ts';
import { clamp } from '../../../ui/timeline/window.ts';
import type { Size } from '../../../ui/useWidth.ts';
import { counted } from '../../../ui/words.ts';
import { Drawing, Label } from '../../common/Drawing.tsx';
import { clauseText, literalsIn, lowerBoundPlace, setText, type Candidate } from './candidates.ts';
import styles from './CandidateTable.module.css';
import { candidateSentence } from './sentences.ts';

const [BAND, FOOT] = [30, 28];
const LINE = { least: 19, page: 29, most: 46 };
const WIDEST_COLUMN = 124;
/** The most clauses that get a row each. More are counted in one row. */
const MOST_CLAUSE_ROWS = 8;

interface CandidateTableProps {
  readonly cnf: Cnf;
  readonly candidates: readonly Candidate[];
  /** How many of the candidates have been tried. */
  readonly tried: number;
  readonly size: Size;
  readonly ref?: Ref<SVGSVGElement>;
}

/** The places of the candidates to draw: a run that holds the one in focus, and stops soon after the assignments. */
function placesInSight(cnf: Cnf, all: number, focus: number, room: number): number[] {
  const worthShowing = all <= room ? all : 2 ** cnf.variables.length + 2;
  const count = Math.min(room, all, worthShowing);
  const first = clamp(focus + 2 - count, 0, Math.min(all, worthShowing) - count);
  return range(first, first + count);
}

/** The candidates from left to right in LL, each as a stack of its literals above its truth table. */
export function CandidateTable({ cnf, candidates, tried, size, ref }: CandidateTableProps): ReactNode {
  const n = cnf.variables.length;
  const isNarrow = size.width < 560;
  const bound = lowerBoundPlace(candidates);
  const clauses = cnf.clauses.map((clause) => clauseText(cnf, clause));
  const labelSize = isNarrow ? 14.4 : 18;
  const labelRoom = Math.max(isNarrow ? 72 : 104, max(clauses, textWidth)! * labelSize * 0.8 + 8);
  const linesWithClauses = n + 2 + clauses.length + 1.4;
  const listsClauses =
    clauses.length <= MOST_CLAUSE_ROWS &&
    labelRoom <= size.width * 0.4 &&
    BAND + FOOT + linesWithClauses * LINE.least <= size.height;
  const left = listsClauses ? labelRoom : isNarrow ? 96 : 122;
  const nameEms = Math.min(5, max(cnf.variables, (name) => textWidth(name))! + 0.7);
  const room = Math.max(2, Math.floor((size.width - left - 4) / Math.max(n > 2 ? 36 : 30, nameEms * 15 + 9)));
  const places = placesInSight(cnf, candidates.length, clamp(tried - 1, 0, bound), room);
  const pitch = Math.min(WIDEST_COLUMN, (size.width - left - 4) / places.length);
  const tallest = cardinality(candidates[places.at(-1)!].set);
  const rows = listsClauses ? clauses : ['false clauses'];
  const lines = tallest + rows.length + 1.7;
  const line = Number.isFinite(size.height)
    ? clamp((size.height - BAND - FOOT) / lines, 16, LINE.most)
    : LINE.page;
  const floor = BAND + (tallest + 0.3) * line;
  const rowY = (row: number): number => floor + (row + 0.2) * line;
  const foot = rowY(rows.length + 1.2);
  const x = (place: number): number => left + (place - places[0]) * pitch;
  const [width, markSize] = [x(places.at(-1)! + 1) + 4, Math.min(22, line * 0.72)];
  const literalSize = Math.min(24, line * 0.74, (pitch - 9) / nameEms);
  const baseline = line / 2 + markSize * 0.35;

  function column(place: number): ReactNode {
    const candidate = candidates[place];
    const literals = literalsIn(cnf, candidate.set);
    const isTried = place < tried;
    const falseCount = candidate.clauses?.filter((holds) => !holds).length;
    const marks = listsClauses
      ? candidate.clauses?.map((holds) => [holds ? '✓' : '✗', holds] as const)
      : candidate.clauses && [[String(falseCount), falseCount === 0] as const];
    const state = !isTried
      ? 'untried'
      : place === bound
        ? 'bound'
        : candidate.isAccepted
          ? 'accepted'
          : 'refused';
    const top = floor - (literals.length + 0.3) * line;
    return (
      <g
        key={place}
        className={styles.candidate}
        data-candidate={state}
        transform={`translate(${x(place) + pitch / 2} 0)`}
        textAnchor="middle"
        role="img"
        aria-label={isTried ? candidateSentence(cnf, candidate) : setText(cnf, candidate.set)}
      >
        {state === 'bound' && (
          <rect
            className={styles.frame}
            x={-pitch / 2}
            y={top - 3}
            width={pitch}
            height={foot - top + 3}
            rx={9}
          />
        )}
        <rect
          className={styles.stack}
          x={3 - pitch / 2}
          y={top}
          width={pitch - 6}
          height={floor - top}
          rx={7}
        />
        {literals.map((literal, i) => {
          const isDoubled = literals.filter(({ variable }) => variable === literal.variable).length > 1;
          return (
            <Label
              key={i}
              y={top + (i + 0.65) * line + literalSize * 0.33}
              size={literalSize}
              tone={isDoubled ? 'extra' : 'name'}
            >
              {fitText(printLiteral(cnf, literal), nameEms + 0.4)}
            </Label>
          );
        })}
        {isTried &&
          marks?.map(([mark, holds], row) => (
            <Label key={row} y={rowY(row) + baseline} size={markSize} tone={holds ? 'note' : 'bad'}>
              {mark}
            </Label>
          ))}
        <Label
          y={rowY(rows.length + 0.1) + baseline}
          size={pitch < 44 ? 14.4 : markSize}
          tone={!isTried ? 'note' : candidate.isAccepted ? 'good' : 'bad'}
        >
          {!isTried ? '?' : candidate.isAccepted ? 'yes' : 'no'}
        </Label>
      </g>
    );
  }

  const spare = places.filter((place) => place < tried && !candidates[place].clauses);
  const spareWidth = spare.length * pitch;
  const isFound = tried > bound;
  const [before, after] = [places[0], candidates.length - 1 - places.at(-1)!];
  return (
    <Drawing ref={ref} width={width} height={foot + FOOT} role="group" aria-label="Sets of literals, in LL">
      {groups(places, (place) => cardinality(candidates[place].set)).map(([length, band]) => {
        const span = band.length * pitch;
        const literals = counted(length, 'literal');
        const texts = [`${literals}: ${length === n ? 'assignments' : `${length - n} spare`}`, literals];
        return (
          <g key={length} transform={`translate(${x(band[0])} 0)`}>
            <Label x={span / 2} y={16} size={15} tone="note" textAnchor="middle">
              {texts.find((text) => textWidth(text) * 13.5 < span) ?? length}
            </Label>
            <path className={styles.band} d={`M3 23H${span - 3}`} />
          </g>
        );
      })}
      <Label x={2} y={16} size={15} tone="note">
        {before > 0 ? `${before} before` : 'LL order'}
      </Label>
      <Label x={2} y={floor - line * 0.4} size={labelSize} tone="name">
        Set S
      </Label>
      {[...rows, 'accepted'].map((text, row) => {
        const isLast = row === rows.length;
        return (
          <g key={row} transform={`translate(0 ${rowY(isLast ? row + 0.1 : row)})`}>
            {isLast && <path className={styles.rule} d={`M0 0H${width}`} />}
            <Label x={2} y={baseline} size={Math.min(labelSize, markSize)} tone={isLast ? 'name' : 'plain'}>
              {text}
            </Label>
          </g>
        );
      })}
      {places.map(column)}
      {spareWidth >= 110 && (
        <Label
          x={x(spare.at(-1)! + 1) - spareWidth / 2 + (spare[0] === bound ? pitch / 2 : 0)}
          y={rowY(rows.length / 2) + 5}
          size={15}
          tone="note"
          textAnchor="middle"
        >
          {spareWidth - (spare[0] === bound ? pitch : 0) >= 260
            ? 'a spare literal: no need to check'
            : 'no check'}
        </Label>
      )}
      {isFound && (
        <Label
          x={clamp(x(bound + 0.5), 70, width - 70)}
          y={foot + 20}
          size={17}
          tone="name"
          textAnchor="middle"
        >
          LL lower bound
        </Label>
      )}
      {after > 0 && (!isFound || x(bound + 0.5) < width - 170) && (
        <Label x={width - 4} y={foot + 20} size={15} tone="note" textAnchor="end">
          {`${after} more`}
        </Label>
      )}
    </Drawing>
  );
}
