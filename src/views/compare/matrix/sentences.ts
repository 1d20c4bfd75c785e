import type { Question } from '../../../analysis/question.ts';
import { relationIn, type Matrix, type Verdict } from '../../../analysis/relate.ts';
import { universeSize } from '../../../kernel/multiset.ts';
import { printCount } from '../../../kernel/print.ts';
import { spell } from '../../../kernel/spelling.ts';
import type { Search } from '../../../store/analysis.ts';
import { counted, unbroken } from '../../../ui/words.ts';
import type { Card } from '../SetCards.tsx';
import { ADJECTIVE, kindOfSet } from '../words.ts';

/** Explains a verdict by applying the definition of expressiveness or compactness to this pair. */
export function reasonFor(a: string, verdict: Verdict, b: string, { notion, fixed, over }: Question): string {
  const kind = `${kindOfSet(over, fixed)} in this universe`;
  const [better, worse] = verdict === 'less' ? [b, a] : [a, b];
  const byExactness = notion === 'expressiveness';
  if (verdict === 'same')
    return byExactness
      ? `Every ${kind} is exact in both or in neither.`
      : `Every ${kind} has closures of one size in both.`;
  if (verdict === 'incomparable')
    return `Each ${byExactness ? 'is exact where the other is not' : 'has the smaller closure'} on some ${kind}.`;
  return byExactness
    ? `Every ${kind} that is exact in ${worse} is exact in ${better}, but not the other way round.`
    : `No ${kind} has a larger closure in ${better}, and at least one has a smaller.`;
}

/** A set that favours A over B. If no range does, a set that is not a range may. */
export function witnessCard(matrix: Matrix, otherMatrix: Matrix | null, a: string, b: string): Card {
  const { universe, question } = matrix;
  const witness = relationIn(matrix, a, b).forA;
  if (witness) return { title: `Favours ${a}`, set: { universe, text: witness.text, a, b } };
  const beyond = otherMatrix && relationIn(otherMatrix, a, b).forA;
  if (beyond) return { title: `Not a range, but favours ${a}`, set: { universe, text: beyond.text, a, b } };
  const favouring =
    question.notion === 'expressiveness'
      ? `is exact in ${a} and not in ${b}`
      : `has a smaller closure in ${a} than in ${b}`;
  return {
    title: `Nothing favours ${a}`,
    remark: `No ${kindOfSet(question.over, question.fixed)} in this universe ${favouring}.`,
  };
}

/** What a search has found against "A is always at least as good as B", or else how far it has looked. */
export function searchCard(
  [a, b]: readonly [string, string],
  { notion, fixed, over }: Question,
  search?: Search,
): Card {
  const claim = `at least as ${ADJECTIVE[notion]} as ${b}`;
  if (!search || (search.reached === 0 && !search.found))
    return { title: `Not tried yet: whether ${a} is always ${claim}` };
  const { found, reached, tried, skipped } = search;
  if (found) {
    const { universe, witness } = found;
    return {
      title: `${a} is not always ${claim}`,
      remark: `favours ${b} in ${unbroken(`U = ${spell(universe.counts, universe)}`)}. With ${counted(Number(universeSize(universe)), 'multiset')}, that is the smallest counterexample.`,
      set: { universe, text: witness.text, a, b },
    };
  }
  const upTo = `of up to ${counted(reached, 'multiset')}`;
  if (tried === 0)
    return {
      title: 'Nothing could be tried',
      remark: `No universe of the elements 1, 2, 3… ${upTo} suits both ${a} and ${b}.`,
    };
  const left = skipped > 0 ? ` It skipped ${printCount(skipped)} that an order does not suit.` : '';
  return {
    title: `No counterexample: ${a} is ${claim} as far as the search looked`,
    remark: `No ${kindOfSet(over, fixed)} favours ${b} in ${counted(tried, 'universe')} ${upTo}.${left} Larger ones were not tried.`,
  };
}
