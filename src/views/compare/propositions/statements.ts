import { groups } from 'd3';
import {
  matrixFor,
  outcomeOfPart,
  PARTS,
  type Finding,
  type Part,
  type PartName,
} from '../../../analysis/propositions.ts';
import { READINGS } from '../../../analysis/question.ts';
import type { Matrix } from '../../../analysis/relate.ts';
import { ORDERS } from '../../../kernel/order.ts';
import { listOf, unbroken } from '../../../ui/words.ts';
import { OVER } from '../words.ts';

/** What each part says, in other words than the paper's. */
export const STATEMENTS: Record<PartName, string> = {
  '1(i)':
    'With cardinality and variety both fixed, it makes no difference which of the two an order compares first.',
  '1(ii)':
    'With both fixed, an order that compares both holds more sets exactly than one that stops at its first.',
  '1(iii)': 'With both fixed, lex and colex hold the same sets exactly.',
  '2(i)':
    'With cardinality fixed, length then variety holds more sets exactly than any other choice of keys.',
  '2(ii)': 'With cardinality fixed, length-lex and length-colex hold the same sets exactly.',
  '3(i)': 'With variety fixed, variety then length holds more sets exactly than any other choice of keys.',
  '3(ii)': 'With variety fixed, variety-lex and variety-colex hold the same sets exactly.',
  '4(i)':
    'Comparing variety after length only ever tightens a closure, and neither sequence of the two keys always wins.',
  '4(ii)': 'Comparing length after variety only ever tightens a closure.',
  '4(iii)': 'Length alone is sometimes tighter than variety alone, and sometimes looser.',
};

const MIRROR =
  'Colex is lex with the elements mirrored, so this holds up to that mirroring: what one does with a set, the other does with its mirror image.';

/** For a part that a set can refute, another reading under which it still holds. */
export const REMARKS: Partial<Record<PartName, string>> = {
  '1(iii)': MIRROR,
  '2(ii)': MIRROR,
  '3(ii)': MIRROR,
};

/** Each outcome's symbol, short name, full name, and what it says of a claim. */
export const OUTCOMES: Record<
  Finding['outcome'],
  Readonly<Record<'sign' | 'word' | 'text' | 'predicate', string>>
> = {
  shown: { sign: '✓', word: 'shown', text: 'Shown', predicate: 'holds' },
  refuted: { sign: '✗', word: 'refuted', text: 'Refuted', predicate: 'is refuted' },
  untold: { sign: '○', word: 'a tie', text: 'No set here tells them apart', predicate: 'is not shown' },
  'one-sided': { sign: '◐', word: 'one way', text: 'Only one way here', predicate: 'is shown only one way' },
};

const SIGNS = { same: '=', more: '>', incomparable: '∥' };

/** A part's claims in symbols, as in "LVL > VLL, LL, VL". Those that only repeat a claim for colex are left out. */
export function shortClaims({ claims }: Part): string {
  const lex = claims.filter(({ a }) => ORDERS[a].direction === 'lex');
  return groups(lex, ({ a, verdict }) => `${a} ${SIGNS[verdict]}`)
    .map(([start, alike]) => unbroken(`${start} ${alike.map(({ b }) => b).join(', ')}`))
    .join('; ');
}

export function settingText({ notion, fixed }: Part): string {
  return fixed === 'none' ? notion : `${notion}, ${fixed} fixed`;
}

/** How many of the parts hold, under each reading that could be decided. */
export function verdictsSentence(matrices: readonly (Matrix | null)[] | undefined): string {
  const counts = READINGS.toReversed().flatMap((over) => {
    const outcomes = PARTS.map((part) => {
      const matrix = matrices && matrixFor(matrices, { ...part, over });
      return matrix && outcomeOfPart(matrix, part);
    });
    const shown = outcomes.filter((outcome) => outcome === 'shown').length;
    return outcomes.includes(undefined) ? [] : [`${shown || 'none'} ${OVER[over].toLowerCase()}`];
  });
  return counts.length === 0
    ? `Which of the paper’s ${PARTS.length} claims hold in this universe?`
    : `Of the paper’s ${PARTS.length} claims, this universe shows ${listOf(counts)}.`;
}
