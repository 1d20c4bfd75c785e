import { printElement } from '../../kernel/print.ts';
import type { Chain, Cursor, LooseEntry } from '../cursor.ts';
import { quote, type Span } from '../errors.ts';
import { insertion, replacement, type Doubt, type Suggestion } from '../fixes.ts';
import { spanOver } from '../grammar/reading.ts';
import type { Token } from '../tokens.ts';
import type { Phrase } from '../typing.ts';
import { reversedImplication } from './reverseArrow.ts';

// Lines that MiniZinc accepts too, and reads in another way. docs/notation.md lists them.

const INCLUSION_LIKE: Record<string, readonly [inclusion: string, position: string] | undefined> = {
  '≤': ['⊆', '⪯'],
  '<': ['⊂', '≺'],
  '≥': ['⊇', '⪰'],
  '>': ['⊃', '≻'],
};

/** Two checks search the whole text for each place that they look at. */
const MOST_SEARCHED = 1000;

const isInside = (inner: Span, outer: Span): boolean => outer.from <= inner.from && inner.to <= outer.to;

function bracketing({ from, to }: Span, label: string): Suggestion {
  return {
    label,
    edits: [
      { from, to: from, insert: '(' },
      { from: to, to, insert: ')' },
    ],
  };
}

function subsetDoubt(cursor: Cursor, sign: Token): Doubt | null {
  if (sign.kind !== 'word' || sign.text !== '⊂') return null;
  return {
    span: sign,
    reason: `${quote(cursor.source(sign))} is strict here, so the two sides cannot be equal. In MiniZinc they can.`,
    suggest: () => [
      replacement(sign, '⊆', 'Let them be equal: ⊆'),
      replacement(sign, '⊂', 'Keep it strict: ⊂'),
    ],
  };
}

/** Between two plain variables, ≤ breaks a symmetry, and any order will do for that. */
function positionDoubt(cursor: Cursor, { terms, operators, namesOrder }: Chain, i: number): Doubt | null {
  const [sign, sides] = [operators[i], [terms[i], terms[i + 1]]];
  const meanings = INCLUSION_LIKE[sign.text];
  if (!meanings || namesOrder || sides.some(({ sort }) => sort !== 'multiset')) return null;
  if (sides.every(({ isVariable }) => isVariable)) return null;
  const [inclusion, position] = meanings;
  return {
    span: sign,
    reason: `Between multisets, ${quote(cursor.source(sign))} compares positions in the order in use. It does not mean ${inclusion}.`,
    suggest: () => [
      replacement(sign, inclusion, `Compare the counts: ${inclusion}`),
      replacement(sign, position, `Keep positions: ${position}`),
    ],
  };
}

/** a<-1 compares two numbers in any case. Only between conditions can <- be an arrow. */
function arrowDoubt(cursor: Cursor, { terms, operators }: Chain, i: number): Doubt | null {
  const [sign, right] = [operators[i], terms[i + 1].span];
  if (sign.text !== '<' || right.from !== sign.to || !/^[-−]/.test(cursor.source(right))) return null;
  const afterMinus = right.from + 1 + cursor.source(right).slice(1).search(/\S/);
  const followsCondition = i > 0 || terms[0].sort === 'condition';
  const precedesCondition = i + 1 < operators.length || cursor.bracketed.has(afterMinus);
  if (!followsCondition || !precedesCondition) return null;
  return {
    span: { from: sign.from, to: sign.to + 1 },
    reason: '“<-” is read as “less than minus”, and not as an implication.',
    suggest: () => [...reversedImplication(cursor, sign), insertion(sign.to, ' ', 'Keep “less than minus”')],
  };
}

function groupingDoubt({ terms, operators }: Chain): Doubt | null {
  if (operators.some(({ kind }) => kind === 'word')) return null;
  const spans = terms.map(({ span }) => span);
  const { from, to } = spanOver(spans);
  const at = (offset: number, insert: string): Suggestion['edits'][number] => ({
    from: offset,
    to: offset,
    insert,
  });
  const inner = spans.slice(1, -1);
  return {
    span: { from, to },
    reason: 'Arrows group to the right here, as A → (B → C). In MiniZinc they group to the left.',
    suggest: () => [
      {
        label: 'Group to the left',
        edits: [at(from, '('.repeat(inner.length)), ...inner.map((span) => at(span.to, ')'))],
      },
      {
        label: 'Group to the right',
        edits: [...inner.map((span) => at(span.from, '(')), at(to, ')'.repeat(inner.length))],
      },
    ],
  };
}

/** MiniZinc 2.6 reads union, diff, symdiff and intersect from left to right, with none binding tighter. */
function intersectionDoubts(cursor: Cursor): Doubt[] {
  const intersections = new Map(
    cursor.operations
      .filter(({ operators }) => operators[0].text === '∩')
      .map((chain) => [chain.terms[0].span.from, chain]),
  );
  return cursor.operations.flatMap(({ terms, operators }) =>
    operators.flatMap((sign, i) => {
      const { span } = terms[i + 1];
      const intersection = intersections.get(span.from);
      if (!intersection || !/^(∪|union|diff|symdiff)$/.test(cursor.source(sign))) return [];
      const [before, after] = [sign, intersection.operators[0]].map((token) => quote(cursor.source(token)));
      return {
        span: intersection.operators[0],
        reason: `${after} binds tighter than ${before} here. MiniZinc reads them from left to right.`,
        suggest: () => [
          bracketing(spanOver([terms[0].span, intersection.terms[0].span]), `Take ${before} first`),
          bracketing(span, `Take ${after} first`),
        ],
      };
    }),
  );
}

/** In MiniZinc “not” takes only the next operand, which must then be a condition. */
function negationDoubts(cursor: Cursor): Doubt[] {
  const chains = new Map(cursor.chains.map((chain) => [chain.terms[0].span.from, chain]));
  const outer = new Map(cursor.negations.map(({ sign, operand }) => [operand.from, sign]));
  return cursor.negations.flatMap(({ sign, operand }) => {
    const first = cursor.bracketed.get(operand.from);
    if (!first || first.to === operand.to) return [];
    // Negating one side of an equation between two conditions negates the equation.
    const { terms = [], operators = [] } = chains.get(operand.from) ?? {};
    if (
      operators.length === 1 &&
      /[=≠]/.test(operators[0].text) &&
      terms.every(({ sort }) => sort === 'condition')
    )
      return [];
    let start = sign;
    while (outer.has(start.from)) start = outer.get(start.from)!;
    const [all, part] = [operand, first].map((span) => quote(cursor.source(span)));
    return {
      span: sign,
      reason: `${quote(cursor.source(sign))} negates all of ${all}. In MiniZinc it negates only ${part}.`,
      suggest: () => [
        bracketing(spanOver([start, first]), `Negate only ${part}`),
        bracketing(operand, 'Negate all of it'),
      ],
    };
  });
}

/** Where the relation need not hold, MiniZinc lets an index leave its range and makes the relation false. */
function entryDoubt(cursor: Cursor, { span, indices }: LooseEntry): Doubt | null {
  if (!cursor.reified.some((condition) => isInside(span, condition))) return null;
  const suggest = (): Suggestion[] => {
    const relation = cursor.chains
      .map(({ terms }) => spanOver(terms.map((term) => term.span)))
      .find((each) => isInside(span, each));
    if (!relation || !indices) return [];
    const typed = indices.map(({ span: at, range: [least, greatest] }) => ({
      at,
      least,
      greatest,
      text: cursor.source(at),
    }));
    const inRange = typed
      .map(({ text, least, greatest }) => `${text} in ${least}..${greatest} and `)
      .join('');
    const edits = [
      { from: relation.from, to: relation.from, insert: `(${inRange}` },
      ...typed.map(({ at, text, least, greatest }) => ({
        ...at,
        insert: `max(${least}, min(${text}, ${greatest}))`,
      })),
      { from: relation.to, to: relation.to, insert: ')' },
    ];
    return [{ label: 'Let it leave the range, where the relation is false', edits }];
  };
  return {
    span,
    reason: `The index of ${quote(cursor.source(span))} is kept in range in every solution, even where this condition does not have to hold.`,
    suggest,
  };
}

/** MiniZinc's braces hold a set. A union-plus can exceed the universe, so repeats that are compared with one are meant. */
function repeatDoubt(cursor: Cursor, span: Span & { readonly element: string }): Doubt | null {
  const typed = cursor.source(span);
  if (!cursor.isModel || !/^\{[^{:⁰¹²³⁴-⁹]*$/.test(typed)) return null;
  const isUnionPlus = ({ sort, span: term }: Phrase): boolean =>
    sort === 'multiset' && /[⊎+]|plus|sum/i.test(cursor.source(term).replace(/\{[^}]*\}|\[[^\]]*\]/g, ''));
  const chain = cursor.chains.find(({ terms }) => terms.some((term) => isInside(span, term.span)));
  if (chain?.terms.some(isUnionPlus) || /^ *∩ *U\b/.test(cursor.text.slice(span.to, span.to + 9)))
    return null;
  return {
    span,
    reason: `${quote(typed)} can hold ${printElement(span.element)} more than once, though the universe has one copy.`,
    suggest: () => (typed.includes('^') ? [] : [replacement(span, `(${typed} ∩ U)`, 'Drop the repeats')]),
  };
}

/** MiniZinc takes the least of a constant empty set to be infinite. */
function emptyDoubt(cursor: Cursor, span: Span): Doubt {
  const reason = `${quote(cursor.source(span))} has no value where its multiset is empty, so the relation around it is then false.`;
  return { span, reason, suggest: () => [] };
}

export function habitDoubts(cursor: Cursor): Doubt[] {
  return [
    ...cursor.chains.flatMap((chain) =>
      chain.operators.map(
        (sign, i) =>
          subsetDoubt(cursor, sign) ?? positionDoubt(cursor, chain, i) ?? arrowDoubt(cursor, chain, i),
      ),
    ),
    ...cursor.implications.map(groupingDoubt),
    ...intersectionDoubts(cursor),
    ...negationDoubts(cursor),
    ...Array.from(cursor.emptyExtremes.values(), (span) => emptyDoubt(cursor, span)),
    ...[...cursor.looseEntries.values()].slice(0, MOST_SEARCHED).map((entry) => entryDoubt(cursor, entry)),
    ...[...cursor.repeats.values()].slice(0, MOST_SEARCHED).map((span) => repeatDoubt(cursor, span)),
  ].filter((doubt) => doubt !== null);
}
