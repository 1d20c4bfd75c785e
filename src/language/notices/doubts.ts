import type { Cursor } from '../cursor.ts';
import type { Doubt } from '../fixes.ts';
import { bodyOf } from './body.ts';
import { chainDoubts } from './chains.ts';
import { commentDoubts } from './comments.ts';
import { countDoubt } from './counts.ts';
import { circumflexDoubts, deadKeyDoubt, raisedDigitDoubt } from './deadKeys.ts';
import { habitDoubts } from './habits.ts';
import { gluedQuoteDoubt, loneNameDoubt } from './names.ts';
import { stepDoubt, subtractionDoubt, thousandsDoubt } from './numbers.ts';

/** A multiset gets the first of these that applies, since the fixes for one rewrite all of it. */
const MULTISET_CHECKS = [
  loneNameDoubt,
  deadKeyDoubt,
  raisedDigitDoubt,
  gluedQuoteDoubt,
  stepDoubt,
  subtractionDoubt,
  thousandsDoubt,
  countDoubt,
];

/** Every doubt about a text that the cursor has read to its end. */
export function doubtsIn(cursor: Cursor): Doubt[] {
  const inMultisets = [...cursor.multisets.values()].flatMap((start) => {
    const body = bodyOf(cursor, start);
    if (!body || body.hasBrackets) return [];
    return MULTISET_CHECKS.reduce<Doubt | null>((found, check) => found ?? check(body), null) ?? [];
  });
  return [
    ...cursor.doubts,
    ...inMultisets,
    ...circumflexDoubts(cursor),
    ...commentDoubts(cursor),
    ...habitDoubts(cursor),
    ...cursor.chains.flatMap((chain) => chainDoubts(cursor, chain)),
  ];
}
