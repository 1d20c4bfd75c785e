import { searchKey, type SearchState } from '../../../analysis/counterexamples.ts';
import { judge, outcomeOfPart, type Claim, type Exhibit, type Part } from '../../../analysis/propositions.ts';
import type { Reading } from '../../../analysis/question.ts';
import type { Matrix } from '../../../analysis/relate.ts';
import type { Universe } from '../../../kernel/multiset.ts';
import { spell } from '../../../kernel/spelling.ts';
import { counted, unbroken } from '../../../ui/words.ts';
import type { Card } from '../SetCards.tsx';
import { OVER, verdictText } from '../words.ts';
import { OUTCOMES } from './statements.ts';

const quoted = ({ a, verdict, b }: Claim, { notion }: Part): string =>
  `“${verdictText(a, verdict, b, notion)}”`;

function exhibitCards(universe: Universe, exhibits: readonly Exhibit[]): Card[] {
  return exhibits.map(({ favoured, other, text }) => ({
    title: `Favours ${favoured}`,
    set: { universe, text, a: favoured, b: other },
  }));
}

/** The sets behind a part's outcome. They come from the first of its claims to have that outcome. */
export function outcomeCards(matrix: Matrix, part: Part): Card[] {
  const outcome = outcomeOfPart(matrix, part);
  const claim = part.claims.find((each) => judge(matrix, each).outcome === outcome)!;
  const { exhibits } = judge(matrix, claim);
  return [
    {
      title: `${OVER[matrix.question.over]}, ${quoted(claim, part)} ${OUTCOMES[outcome].predicate}`,
      remark: exhibits.length > 0 ? undefined : 'No set in this universe favours either order.',
    },
    ...exhibitCards(matrix.universe, exhibits),
  ];
}

/** The claims that a set can refute. No set can refute "incomparable". */
export const refutableClaims = ({ claims }: Part): Claim[] =>
  claims.filter(({ verdict }) => verdict !== 'incomparable');

/** The smallest counterexample to the first claim that has one, or else how far the search has looked. */
export function searchCards({ found, reached }: SearchState, part: Part, over: Reading): Card[] {
  const refutable = refutableClaims(part);
  const [claims, sought] =
    refutable.length > 0 ? [refutable, 'counterexample to'] : [part.claims, 'example of'];
  for (const claim of claims) {
    const discovery = found[searchKey(part, claim, over)];
    if (!discovery) continue;
    const { universe, exhibits } = discovery;
    const place = unbroken(`U = ${spell(universe.counts, universe)}`);
    return [
      { title: `${OVER[over]}, the smallest ${sought} ${quoted(claim, part)} is in ${place}` },
      ...exhibitCards(universe, exhibits),
    ];
  }
  return [
    {
      title: `${OVER[over]}, no universe of up to ${counted(reached, 'multiset')} has ${refutable.length > 0 ? 'a' : 'an'} ${sought} ${part.name}`,
    },
  ];
}
