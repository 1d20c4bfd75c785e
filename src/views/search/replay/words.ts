import { printCount } from '../../../kernel/print.ts';
import type { Model } from '../../../language/syntax.ts';
import { parseRepresentation } from '../../../representations/representation.ts';
import { NO_FAILS, type ReplayCounts } from '../../../solver/replay/counts.ts';
import { dependsOnOrder } from '../../../solver/replay/positions.ts';
import type { Saving } from '../../../solver/replay/replay.ts';
import { printBranch } from '../../../solver/search/tree.ts';
import { counted, orderTitle } from '../../../ui/words.ts';
import type { DrawnNode } from '../tree/outline.ts';
import { letterOf } from '../tree/marks.ts';
import { isUnfinished, type RaceView, type Standing } from '../useRace.ts';

type Searched = Pick<Standing, 'name' | 'status' | 'fails'>;

export function pairIn({ standings, guide = 0 }: RaceView): { guide: Standing; follower: Standing } {
  return { guide: standings[guide], follower: standings[1 - guide] };
}

/** What the follower's propagation does on the guide's tree. */
export function countsSentence(guide: Searched, follower: Searched, counts: ReplayCounts): string {
  const { fails, saved, missed, earlier } = counts;
  const soFar = !isUnfinished(guide) ? '' : guide.status === 'limit' ? ' before it was stopped' : ' so far';
  if (fails === 0) return `${guide.name} has no fails${soFar}, so there is nothing to save or miss.`;
  const all = `${guide.name}’s ${counted(fails, 'fail')}${soFar}`;
  if (saved + missed === 0)
    return `${follower.name} fails at the same nodes as ${guide.name}: ${counted(fails, 'fail')}${soFar}.`;
  if (saved === 0) return `${follower.name} never fails first, and misses ${printCount(missed)} of ${all}.`;
  const misses = missed > 0 ? printCount(missed) : 'none';
  return `${follower.name} fails first at ${counted(earlier, 'node')}, which saves ${printCount(saved)} of ${all}, and it misses ${misses}.`;
}

/** How much of the gap between two finished searches is propagation, and how much is branching. */
export function splitSentence(
  guide: Searched,
  follower: Searched,
  { both, earlier, missed }: ReplayCounts,
): string {
  if (isUnfinished(guide) || isUnfinished(follower) || guide.fails === 0) return '';
  const own = printCount(follower.fails);
  // Below a missed fail the guide has no tree to follow, so the follower's count on this tree is unknown.
  if (missed > 0)
    return `A missed fail is one that the follower cannot see yet. On its own tree ${follower.name} has ${counted(follower.fails, 'fail')}.`;
  const replayed = both + earlier;
  const [propagation, branching] = [guide.fails - replayed, replayed - follower.fails];
  if (propagation === 0 && branching === 0)
    return 'Neither propagation nor branching makes a difference here.';
  const effect = (gain: number): string =>
    gain === 0 ? 'changes nothing' : `${gain > 0 ? 'removes' : 'adds'} ${counted(Math.abs(gain), 'fail')}`;
  return `On this tree ${follower.name} has ${counted(replayed, 'fail')}, and on its own ${own}: its propagation ${effect(propagation)}, and its branching ${effect(branching)}.`;
}

export function lastDecision({ decisions }: Saving, model: Model): string {
  const last = decisions.at(-1);
  return last ? printBranch(last, model) : 'the root';
}

/** What the follower makes of a node, or of the subtree that it stands for. */
export function followerSentence({ kind, mark, failedChoices }: DrawnNode, follower: string): string {
  if (!mark) return '';
  const { saved, missed } = mark.counts;
  if (mark.kind === 'earlier')
    return `${follower} fails here, which saves the ${counted(saved, 'fail')} below.`;
  if (mark.kind === 'saved') return `${follower} never gets here, since it has failed higher up.`;
  if (mark.kind === 'missed') return `${follower} misses this fail.`;
  if (kind === 'fail') return `${follower} fails here too.`;
  if (kind === 'solution') return '';
  return `In ${failedChoices ? 'them' : 'this subtree'} ${follower} saves ${counted(saved, 'fail')} and misses ${printCount(missed)}.`;
}

/** A warning for models with ⪯. If the follower's order differs, its own search solves a different model. */
export function orderNote(race: RaceView): string {
  const [guide, follower] = Object.values(pairIn(race)).map(
    ({ racer }) => parseRepresentation(racer.representation, race.model.universe).inUse,
  );
  if (guide.name === follower.name || !dependsOnOrder(race.model)) return '';
  return `The model’s ⪯ is read in ${orderTitle(guide)} on this tree, but in ${orderTitle(follower)} on the follower’s own.`;
}

/** An exported tree has neither the sentence nor the list of savings beside it, so its key repeats them. */
export function replayFacts(race: RaceView, root: DrawnNode): string[] {
  const { guide, follower } = pairIn(race);
  return [
    `The follower, ${follower.name}, only propagates.`,
    countsSentence(guide, follower, root.mark?.counts ?? NO_FAILS),
    ...(race.replay?.savings ?? []).map(
      (saving, rank) => `${letterOf(rank)}: ${lastDecision(saving, race.model)}`,
    ),
  ];
}
