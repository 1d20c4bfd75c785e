import type { Order } from '../../kernel/order.ts';
import { numberTerm, type Comparator, type Condition, type Inclusion, type Precedence } from '../syntax.ts';
import { builderOf, type Phrase } from '../typing.ts';
import { whereDefined } from './partial.ts';
import { joined, numberBuilder, phraseOf, VARIABLE } from './phrases.ts';
import type { Reading } from './reading.ts';

const COMPARATORS = '=≠<≤>≥';
const INCLUSIONS = '=≠⊂⊆⊃⊇';
const PRECEDENCE_OF: Record<string, Precedence | undefined> = { '<': '≺', '≤': '⪯', '>': '≻', '≥': '⪰' };

export const RELATIONS: readonly string[] = `${COMPARATORS}⊂⊆⊃⊇≺⪯≻⪰`.split('');

export function kindOfRelation(left: Phrase, operator: string, right: Phrase): Condition['kind'] {
  if (COMPARATORS.includes(operator) && (left.sort !== 'multiset' || right.sort !== 'multiset'))
    return 'comparison';
  return INCLUSIONS.includes(operator) ? 'inclusion' : 'position';
}

export function relate(
  reading: Reading,
  left: Phrase,
  operator: string,
  right: Phrase,
  order?: Order,
): () => Condition {
  const kind = kindOfRelation(left, operator, right);
  if (kind === 'comparison') {
    // Two elements compare in the element order, which for integers is by value.
    const byPlace = left.element && right.element;
    const [a, b] = [left, right].map((side) =>
      byPlace ? () => numberTerm(side.element!() + 1) : numberBuilder(reading, side),
    );
    return () => {
      const sides = [a(), b()];
      return whereDefined(reading, sides, {
        kind,
        operator: operator as Comparator,
        left: sides[0],
        right: sides[1],
      });
    };
  }
  const [a, b] = [left, right].map((side) => builderOf(reading.cursor, side, 'multiset'));
  if (kind === 'inclusion') return () => ({ kind, operator: operator as Inclusion, left: a(), right: b() });
  const precedence = PRECEDENCE_OF[operator] ?? (operator as Precedence);
  return () => ({ kind: 'position', operator: precedence, left: a(), right: b(), ...(order && { order }) });
}

/** Copies of some terms that are each built once, however often they are related, until `forget` is called. */
export function builtOnce(terms: readonly Phrase[]): { terms: Phrase[]; forget: () => void } {
  let built: ReturnType<Phrase['build']>[] = [];
  return {
    terms: terms.map((term, i) => ({ ...term, build: () => (built[i] ??= term.build()) })),
    forget: () => (built = []),
  };
}

/** Terms with relations between them. A chain of = with a constant in it sets every other term to that. */
export function chainOf(
  reading: Reading,
  written: readonly Phrase[],
  operators: readonly string[],
  order?: Order,
): Phrase {
  const { terms, forget } = builtOnce(written);
  const allEqual = operators.length > 1 && operators.every((operator) => operator === '=');
  const constant = allEqual ? terms.find((term) => term.isConstant) : undefined;
  const builders = constant
    ? terms.filter((term) => term !== constant).map((term) => relate(reading, term, '=', constant))
    : operators.map((operator, i) => relate(reading, terms[i], operator, terms[i + 1], order));
  const comparesPositions = operators.some(
    (operator, i) => kindOfRelation(terms[i], operator, terms[i + 1]) === 'position',
  );
  const parts = comparesPositions ? [...terms, VARIABLE] : terms;
  const links = (): Condition[] => {
    forget();
    return builders.map((build) => build());
  };
  return {
    ...phraseOf(reading, 'condition', terms[0].span, parts, () => joined('and', links())),
    split: (add) => links().forEach((link) => add(link)),
  };
}
