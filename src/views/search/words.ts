import { printCount } from '../../kernel/print.ts';
import { placeOf } from '../../language/errors.ts';
import { parseRepresentation, SUBSET_REPRESENTATIONS } from '../../representations/representation.ts';
import type { SearchInputs } from '../../scenario/search.ts';
import { splitLinked } from '../../language/orderText.ts';
import { DEFINITION_1, ORDER_NAMES, type OrderName } from '../../kernel/order.ts';
import { counted, listOf, orderRecipe, orderTitle, plural } from '../../ui/words.ts';
import type { RaceView, Standing } from './useRace.ts';

/** Says that ours are stronger than the published methods of the same names, if any of those is in use. */
export function publishedNote(names: readonly string[]): string {
  const ours = ['SB+CR+VR', 'HYBRID'].filter((name) => names.includes(name)).join(' and ');
  return ours && `${ours}: our propagation on those bounds, not the published pruning rules.`;
}

export function limitText(seconds: number): string {
  return seconds < 60 ? `${seconds} s` : `${seconds / 60} min`;
}

export function secondsText(milliseconds: number): string {
  return milliseconds < 10 ? '< 0.01 s' : `${(milliseconds / 1000).toFixed(milliseconds < 10_000 ? 2 : 1)} s`;
}

/** Where a search stands, with the objective's value if it has one. */
export function outcomeText(
  { status, best, solutions }: Pick<Standing, 'status' | 'best' | 'solutions'>,
  listsAll: boolean,
): string {
  if (status === 'unsatisfiable') return 'no solution';
  if (status === 'optimal') return `optimum ${best!.objective}`;
  const valued = best?.objective !== undefined;
  if (status === 'satisfied')
    return listsAll
      ? ({ 1: 'exactly 1 solution', 2: 'both solutions' }[solutions] ??
          `all ${counted(solutions, 'solution')}`)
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
export function solutionTitle({ status, best, solutions }: Standing, listsAll: boolean): string {
  if (listsAll && status === 'satisfied' && solutions === 1) return 'The only solution';
  if (best?.objective === undefined) return 'First solution';
  if (status === 'optimal') return 'Optimal solution';
  if (status === 'satisfied') return listsAll ? 'Best of them all' : 'First solution';
  return 'Best so far';
}

/** Why the searches that have the status `limit` did not finish. */
export function limitReason({ job, seconds, standings }: RaceView): string {
  if (standings.some(({ reason }) => reason)) return 'the model is too large to search';
  if (job.status === 'stopped') return 'the search was stopped';
  if (job.status === 'failed') return 'the search broke off';
  return `the time limit of ${limitText(seconds)} was reached`;
}

/** The headline of a race: who had the fewest fails, once that is known. */
export function raceSentence(race: RaceView): string {
  const { standings, job } = race;
  const names = listOf(standings.map(({ name }) => name));
  if (standings.some(({ status }) => status === 'stepping')) return `The search in ${names}, node by node.`;
  if (standings.some(({ status }) => status === 'running'))
    return job.paused ? `The search in ${names} is paused.` : `Searching in ${names}…`;
  const finished = standings.filter(({ status }) => status !== 'limit');
  if (finished.length === 0) return `Nothing is proved, since ${limitReason(race)}.`;
  const stopped = listOf(standings.filter(({ status }) => status === 'limit').map(({ name }) => name));
  const unfinished = stopped && ` ${stopped} did not finish, since ${limitReason(race)}.`;
  const fewest = Math.min(...finished.map(({ fails }) => fails));
  const winners = finished.filter(({ fails }) => fails === fewest).map(({ name }) => name);
  const worst = finished.reduce((a, b) => (b.fails > a.fails ? b : a));
  const none = finished.every(({ status }) => status === 'unsatisfiable') ? 'There is no solution. ' : '';
  const lead = `${listOf(winners)} ${winners.length > 1 ? 'tie at' : 'finishes with'} ${counted(fewest, 'fail')}`;
  const against = worst.fails > fewest ? `, against ${printCount(worst.fails)} for ${worst.name}` : '';
  return `${none}${lead}${against}.${unfinished}`;
}

/** Spells out the acronyms of the first two racers. */
export function acronymsSentence({ standings, model }: RaceView): string {
  const names = new Set(
    standings
      .slice(0, 2)
      .flatMap(({ racer: { representation: name } }) =>
        SUBSET_REPRESENTATIONS.some((subset) => subset.name === name) ? ['SB'] : splitLinked(name),
      ),
  );
  const clauses = [...names].flatMap((name) => {
    if (name === 'SB') return ['SB stands for subset bounds'];
    if (name === DEFINITION_1.name)
      return [`${orderTitle(DEFINITION_1)} sorts by length, then as a dictionary does`];
    if (!ORDER_NAMES.includes(name as OrderName)) return [];
    return [`${name} sorts by ${orderRecipe(parseRepresentation(name, model.universe).inUse)}`];
  });
  return clauses.length > 0 ? `${clauses.join('; ')}.` : '';
}

const MOST_QUOTED = 2;
const MOST_LINES = 12;
const LONGEST_QUOTE = 48;

/** The statements that a racer's propagation weakens: quoted if they are few and short, and else by line. */
function weakenedText({ text, model }: RaceView, { weakened }: Standing): string {
  if (!weakened) return 'no constraint';
  const spans = new Map(
    weakened.constraints.map((i) => [model.constraints[i].span.from, model.constraints[i].span]),
  );
  const quotes = [...spans.values()].map(({ from, to }) => text.slice(from, to).replace(/\s+/g, ' '));
  const isQuoted = quotes.length <= MOST_QUOTED && quotes.every(({ length }) => length <= LONGEST_QUOTE);
  const lines = isQuoted
    ? []
    : [...new Set([...spans.keys()].map((from) => String(placeOf(text, from).line)))];
  const statements = isQuoted
    ? quotes
    : [
        `${plural(lines.length, 'line')} ${listOf(lines.length > MOST_LINES ? [...lines.slice(0, MOST_LINES - 1), `${lines.length - MOST_LINES + 1} more`] : lines)}`,
      ];
  return listOf([...statements, ...(weakened.objective ? ['the bound on the objective'] : [])]);
}

/** Which constraints quick propagation weakens. It is empty if no racer is quick. */
export function weakenedSentence(race: RaceView): string {
  const quick = race.standings.filter(({ racer }) => racer.propagation === 'quick');
  if (quick.length === 0) return '';
  const texts = quick.map((standing) => weakenedText(race, standing));
  const clauses = [...new Set(texts)].map((text, _, distinct) => {
    const names = quick.filter((_each, i) => texts[i] === text).map(({ name }) => name);
    return distinct.length > 1 ? `${text} in ${listOf(names)}` : text;
  });
  return `Quick propagation weakens ${clauses.join('; ')}.`;
}

/** What a reader should know before comparing the racers' counts. */
export function caveatsOf({ standings }: RaceView): string {
  const branchings = new Set(standings.map(({ racer }) => `${racer.variables} ${racer.values}`));
  return [
    standings.find(({ reason }) => reason)?.reason,
    publishedNote(standings.map(({ racer }) => racer.representation)),
    branchings.size > 1 && 'The racers branch differently, which also changes their fails.',
    standings.some(({ exact, weakened }) => !exact && !weakened) &&
      'Some revisions reached their work limit, which can add fails but loses no solution.',
  ]
    .filter(Boolean)
    .join(' ');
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
