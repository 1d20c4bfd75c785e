import type { Table } from '../../../formats/table.ts';
import { printCount } from '../../../kernel/print.ts';
import type { Racer } from '../../../scenario/search.ts';
import type { Measure } from '../../../scenario/study.ts';
import type { Progress } from '../../../solver/search/progress.ts';
import { isFinished } from '../../../store/study.ts';
import { counted, listOf } from '../../../ui/words.ts';
import { secondsText } from '../words.ts';

/** What a study has found so far. */
export interface Results {
  readonly constant: string | null;
  /** The constant's values. With no constant there is one, which is not shown. */
  readonly values: readonly number[];
  readonly racers: readonly Racer[];
  readonly names: readonly string[];
  /** By value, and then by racer. A run that has not started has no entry. */
  readonly cells: readonly (readonly (Progress | undefined)[])[];
}

export const MEASURE_TITLES: Record<Measure, string> = { fails: 'Fails', nodes: 'Nodes', time: 'Time' };

export function amountOf(progress: Progress, measure: Measure): number {
  return measure === 'time' ? progress.elapsedMs : progress[measure];
}

export function amountText(amount: number, measure: Measure): string {
  if (measure !== 'time') return printCount(amount);
  return amount < 100 ? `${Number(amount.toPrecision(2))} ms` : secondsText(amount);
}

const withUnit = (amount: number, measure: Measure): string =>
  measure === 'time' ? amountText(amount, measure) : counted(amount, measure.slice(0, -1));

/** The racers that need least in one row. There are none if one that has not finished might yet need less. */
export function winnersOf(row: Results['cells'][number], measure: Measure): number[] {
  const least = Math.min(...row.filter(isFinished).map((cell) => amountOf(cell, measure)));
  if (row.some((cell) => !cell || amountOf(cell, measure) < least)) return [];
  return row.flatMap((cell, racer) => (isFinished(cell) && amountOf(cell, measure) === least ? [racer] : []));
}

const LEAST: Record<Measure, string> = {
  fails: 'the fewest fails',
  nodes: 'the fewest nodes',
  time: 'the shortest time',
};

/** Says who is best, and whether that changes as the constant grows. */
export function studySentence({ constant, values, names, cells }: Results, measure: Measure): string {
  const decided = cells.flatMap((row, i) => {
    const winners = winnersOf(row, measure);
    return winners.length > 0 ? [{ row, winners, at: `${constant} = ${values[i]}` }] : [];
  });
  const last = decided.at(-1);
  if (!last) return 'Too few runs finished to say which racer is best.';

  const named = (racers: readonly number[]): string =>
    racers.length > 3 ? `${racers.length} racers` : listOf(racers.map((racer) => names[racer]));
  const have = (racers: readonly number[]): string =>
    `${named(racers)} ${racers.length > 1 ? 'have' : 'has'} ${LEAST[measure]}`;
  const amounts = last.row.map((cell) => amountOf(cell!, measure));
  const least = amounts[last.winners[0]];
  const where = constant ? ` at ${last.at}` : '';
  if (names.length === 1) return `${names[0]} takes ${withUnit(least, measure)}${where}.`;
  if (last.winners.length === names.length) return `The racers tie${where}, at ${withUnit(least, measure)}.`;

  const [next] = [...amounts.keys()]
    .filter((racer) => !last.winners.includes(racer))
    .sort((a, b) => amounts[a] - amounts[b]);
  const figures = `${amountText(least, measure)} against ${isFinished(last.row[next]) ? '' : 'at least '}${amountText(amounts[next], measure)} for ${names[next]}`;
  if (decided.length === 1) return `${have(last.winners)}${where}: ${figures}.`;
  const always = last.winners.filter((racer) => decided.every(({ winners }) => winners.includes(racer)));
  const every = decided.length === values.length ? `at every ${constant}` : 'wherever the runs decide it';
  if (always.length > 0) return `${have(always)} ${every}. At ${last.at} that is ${figures}.`;
  const other = decided.findLast(({ winners }) => !winners.includes(last.winners[0]))!;
  return `${have(last.winners)}${where}: ${figures}. At ${other.at}, ${named(other.winners)} did better.`;
}

/** A line for each run that has started, with its constant, its settings and plain numbers. */
export function resultsTable(
  { constant, values, racers, cells }: Results,
  mode: string,
  seconds: number,
): Omit<Table, 'title'> {
  const line = (texts: readonly (string | number)[]) => texts.map((text) => ({ text: String(text) }));
  const settings = ['Representation', 'Propagation', 'Variables', 'Values', 'Mode', 'Limit (s)'];
  const counts = ['Status', 'Objective', 'Solutions', 'Fails', 'Nodes', 'Time (ms)'];
  const body = cells.flatMap((row, i) =>
    row.flatMap((cell, j) => {
      if (!cell) return [];
      const racer = racers[j];
      return [
        line([
          ...(constant ? [values[i]] : []),
          ...[racer.representation, racer.propagation, racer.variables, racer.values, mode, seconds],
          isFinished(cell) ? cell.status : 'limit',
          ...[cell.best?.objective ?? '', cell.solutions, cell.fails, cell.nodes, cell.elapsedMs.toFixed(1)],
        ]),
      ];
    }),
  );
  const note = 'A run with the status limit did not finish, so its counts are only lower bounds.';
  return { note, head: [line([...(constant ? [constant] : []), ...settings, ...counts])], body, foot: [] };
}
