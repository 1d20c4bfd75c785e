import type { Exhibit } from '../../analysis/propositions.ts';
import type { Fixed, Notion, Question, Reading } from '../../analysis/question.ts';
import type { Verdict } from '../../analysis/relate.ts';
import { countText } from '../../ui/words.ts';
import { spelledOut } from '../common/spelledOut.ts';

export const ADJECTIVE: Record<Notion, string> = { expressiveness: 'expressive', compactness: 'compact' };
export const OVER: Record<Reading, string> = { all: 'Over all sets', ranges: 'Over ranges' };

const OF_ONE: Record<Fixed, string> = {
  none: '',
  cardinality: ' of one cardinality',
  variety: ' of one variety',
  both: ' of one cardinality and one variety',
};

/** "set of one cardinality", or "range". */
export function kindOfSet(over: Reading, fixed: Fixed): string {
  return (over === 'all' ? 'set' : 'range') + OF_ONE[fixed];
}

/** What to say of a pair that is one order. Two names can be that only on sets. */
export function sameOrderSentence(a: string, b: string): string {
  return a === b
    ? `This compares ${spelledOut(a)} with itself.`
    : `On these sets, ${spelledOut(a)} and ${spelledOut(b)} are the same order.`;
}

export const tooLargeTo = (task: string): string => `This universe is too large to ${task}.`;

/** Which sets a question is about, as in "Over ranges, variety fixed". */
export function readingText({ over, fixed }: Pick<Question, 'over' | 'fixed'>): string {
  if (fixed === 'none') return OVER[over];
  return `${OVER[over]}, ${fixed === 'both' ? 'cardinality and variety' : fixed} fixed`;
}

export function verdictText(a: string, verdict: Verdict, b: string, notion: Notion): string {
  if (verdict === 'incomparable') return `${a} and ${b} are incomparable`;
  if (verdict === 'same') return `${a} is as ${ADJECTIVE[notion]} as ${b}`;
  return `${a} is ${verdict} ${ADJECTIVE[notion]} than ${b}`;
}

/** Rounding never makes a share read as all, or as none, when it is not. */
export function percentText(share: number): string {
  const rounded = Math.round(share * 100);
  if (rounded === 100 && share < 1) return '>99%';
  return rounded === 0 && share > 0 ? '<1%' : `${rounded}%`;
}

/** Rounding never makes a factor read as 1 when it is not. */
export function factorText(factor: number): string {
  if (factor === 1) return '1';
  if (factor < 10) return Math.abs(factor - 1) < 0.005 ? '≈1' : factor.toFixed(2);
  return factor < 100 ? factor.toFixed(1) : countText(Math.round(factor));
}

/** Why a set favours one order: "exact in LL, 3 values in LVL". */
export function sizesText({ favoured, other, members, tighter, looser }: Exhibit): string {
  return tighter === members
    ? `exact in ${favoured}, ${countText(looser - members)} extra in ${other}`
    : `closure ${countText(tighter)} in ${favoured}, ${countText(looser)} in ${other}`;
}
