import type { MapCell, MapPlan } from '../../../analysis/rangeMap.ts';
import { printCount } from '../../../kernel/print.ts';
import { spelledOut } from '../../common/spelledOut.ts';
import { factorText } from '../words.ts';
import { factorOf, winnerOf } from './cells.ts';

/** On how many cells each order is tighter. A lone cell holds only ∅, so it is always a tie. */
export function mapSentence({ a, b }: MapPlan, cells: readonly MapCell[]): string {
  const [first, second] = [a, b].map(spelledOut);
  const [forA, forB, tied] = [0, 1, null].map(
    (winner) => cells.filter((cell) => winnerOf(cell) === winner).length,
  );
  if (tied === cells.length)
    return `${first} and ${second} tie on ${tied === 1 ? 'the only' : 'every'} cell.`;
  const count = (some: number): string => (some === 0 ? 'none' : printCount(some));
  return `Of these ${count(cells.length)} cells, ${first} is tighter on ${count(forA)} and ${second} on ${count(forB)}; they tie on ${count(tied)}.`;
}

export function cellTitle({ a, b }: MapPlan, cell: MapCell): string {
  const winner = winnerOf(cell);
  return winner === null
    ? 'Closures of the same size'
    : `${[a, b][winner]} is tighter, by a factor of ${factorText(factorOf(cell))}`;
}
