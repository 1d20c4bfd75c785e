import { printCount } from '../../kernel/print.ts';
import type { SearchInputs } from '../../scenario/search.ts';
import { counted, listOf } from '../../ui/words.ts';
import type { Racer } from './useRace.ts';

/** Tells that ours are stronger than the published methods of the same names, if any of those is in use. */
export function exactNote(names: readonly string[]): string {
  const ours = ['SB+CR+VR', 'HYBRID'].filter((name) => names.includes(name)).join(' and ');
  return ours && `${ours}: exact propagation on those bounds, not the published pruning rules. `;
}

export function secondsText(milliseconds: number): string {
  return milliseconds < 10 ? '< 0.01 s' : `${(milliseconds / 1000).toFixed(milliseconds < 10_000 ? 2 : 1)} s`;
}

/** Where a search stands, with the objective's value if it has one. */
export function outcomeText(
  { status, best, solutions }: Pick<Racer, 'status' | 'best' | 'solutions'>,
  listsAll: boolean,
): string {
  if (status === 'unsatisfiable') return 'no solution';
  if (status === 'optimal') return `optimum ${best!.objective}`;
  const valued = best?.objective !== undefined;
  if (status === 'satisfied')
    return listsAll
      ? `all ${counted(solutions, 'solution')}`
      : valued
        ? `first solution: ${best.objective}`
        : 'solved';
  const sofar = !best
    ? 'none found'
    : listsAll || !valued
      ? counted(solutions, 'solution')
      : `best ${best.objective}`;
  return status === 'limit' ? `${sofar}, not\u00A0proved` : `${sofar} so far`;
}

/** What is known of the solution that a search has kept. */
export function solutionTitle({ status, best }: Pick<Racer, 'status' | 'best'>, listsAll: boolean): string {
  if (best?.objective === undefined) return 'First solution';
  if (status === 'optimal') return 'Optimal solution';
  if (status === 'satisfied') return listsAll ? 'Best of them all' : 'First solution';
  return 'Best so far';
}

/** Says which representation had the fewest fails, once that is known. */
export function raceSentence(racers: readonly Racer[]): string {
  if (racers.some(({ status }) => status === 'running' || status === 'stepping')) {
    return 'A fail is a node where a domain is wiped out. Tighter bounds meet fewer of them.';
  }
  const finished = racers.filter(({ status }) => status !== 'limit');
  const stopped = listOf(racers.filter(({ status }) => status === 'limit').map(({ name }) => name));
  const unfinished = stopped && ` ${stopped} did not finish, so the true counts may be higher.`;
  if (finished.length === 0) return `The search was stopped, so nothing is proved.`;
  const fewest = Math.min(...finished.map(({ fails }) => fails));
  const winners = finished.filter(({ fails }) => fails === fewest).map(({ name }) => name);
  const worst = finished.reduce((a, b) => (b.fails > a.fails ? b : a));
  const lead = `${listOf(winners)} ${winners.length > 1 ? 'tie at' : 'finishes with'} ${counted(fewest, 'fail')}`;
  const against = worst.fails > fewest ? `, against ${printCount(worst.fails)} for ${worst.name}` : '';
  const loose = racers.some(({ exact }) => !exact)
    ? ' Some revisions reached their work limit, which can add fails but loses no solution.'
    : '';
  return `${lead}${against}.${unfinished}${loose}`;
}

/** What a generator's model asks for, in the user's own numbers. */
export function problemSentence({
  problem,
  steiner,
  golfers,
}: Pick<SearchInputs, 'problem' | 'steiner' | 'golfers'>): string {
  if (problem === 'templates')
    return 'Fill each template’s slots with designs, so that its pressings meet every demand.';
  if (problem === 'steiner') {
    const { t, k, u, b } = steiner;
    return `Make ${counted(b, 'block')} of ${k} from ${counted(u, 'element')}, any two sharing fewer than ${t}, with the most variety in all.`;
  }
  const { w, m, g, p } = golfers;
  return `Put ${counted(m, 'team')} in ${counted(g, 'group')} of ${p} for ${counted(w, 'week')}, so that groups of different weeks share the fewest teams.`;
}
