import { mostCopies } from '../bounds.ts';
import type { Cursor } from '../cursor.ts';
import { quote } from '../errors.ts';
import { replacement } from '../fixes.ts';
import { visit, type Condition, type Expression, type IntegerTerm, type Membership } from '../syntax.ts';
import type { Phrase } from '../typing.ts';
import type { Generator } from './generators.ts';
import { preconditionsOf } from './partial.ts';
import { given, joined } from './phrases.ts';
import type { Reading } from './reading.ts';

// A generator over a variable X has a case for each element e that X may hold. The guard of that case is e ∈ X.

/** Printed beside its guard, such an entry would read back as kept in range whether the guard holds or not. */
function hasConstrainedEntry(body: Expression): boolean {
  let found = false;
  visit(body, (part) => {
    const shorthand = 'shorthand' in part ? part.shorthand : undefined;
    found ||= shorthand?.form === 'entry' && shorthand.isConstrained;
  });
  return found;
}

/** One case of a forall, which holds where a guard does not, or of an exists, which does not. */
export function guardedCondition(
  word: 'forall' | 'exists',
  guards: readonly Membership[],
  body: Condition,
): Condition {
  if (guards.length === 0) return body;
  const condition = word === 'forall' ? given(guards, body) : joined('and', [...guards, body]);
  const isPlain = !('operands' in condition) || !hasConstrainedEntry(body);
  return isPlain ? condition : { ...condition, shorthand: { form: 'case', word, guards, body } };
}

/** One case of a sum, which is 0 where a guard does not hold. */
export function guardedTerm(reading: Reading, guards: readonly Membership[], body: IntegerTerm): IntegerTerm {
  if (guards.length === 0) return body;
  const preconditions = preconditionsOf(reading, [body]).map((each) => given(guards, each));
  const isPlain = preconditions.length === 0 && !hasConstrainedEntry(body);
  const product: IntegerTerm = {
    kind: 'product',
    operands: [{ kind: 'indicator', of: joined('and', guards) }, body],
    ...(!isPlain && { shorthand: { form: 'case', word: 'sum', guards, body } }),
  };
  if (preconditions.length > 0) reading.preconditions.set(product, preconditions);
  return product;
}

/** A sum over a variable takes each element once, where its writer may have meant each copy. */
function doubtRepeats(cursor: Cursor, { index: { name }, variable, span }: Generator, body: Phrase): void {
  const [typed, summand] = [cursor.source(variable!.span), cursor.source(body.span)];
  const copies = variable!.isVariable ? `${typed}[${name}]` : `occ(${name}, ${typed})`;
  const tight = (text: string): string => text.replace(/\s/g, '');
  const spellings = [
    `${typed}[${name}]`,
    `(${typed})[${name}]`,
    `occ(${name},${typed})`,
    `occ(${typed},${name})`,
  ];
  if (spellings.some((spelling) => tight(summand).includes(tight(spelling)))) return;
  const factor = /^[\p{L}\d_]+(\[[^\]]*\])*$/u.test(summand) ? summand : `(${summand})`;
  const once = [
    { ...variable!.span, insert: 'U' },
    { ...body.span, insert: `(${name} in ${typed}) * ${factor}` },
  ];
  cursor.doubts.push({
    span,
    reason: `This sum takes each element of ${quote(typed)} once, however many copies it has.`,
    suggest: () => [
      replacement(body.span, `${copies} * ${factor}`, 'Count the repeats'),
      // In “e, f in X” the two indices share the X that this would replace.
      ...(/^[^,]*(\bin\b|∈)/i.test(cursor.source(span))
        ? [{ label: 'Count each element once', edits: once }]
        : []),
    ],
  });
}

/** Returns what gives the guards of a sum's current case. It raises a doubt, once, where an element may repeat. */
export function guardsOfSum(
  { cursor, context }: Reading,
  generators: readonly Generator[],
  body: Phrase,
): () => Membership[] {
  const doubted = new Set<Generator>();
  return () =>
    generators.map((generator) => {
      const guard = generator.index.guard!();
      if (!doubted.has(generator) && mostCopies(guard.of, context.universe)[guard.element] > 1) {
        doubted.add(generator);
        doubtRepeats(cursor, generator, body);
      }
      return guard;
    });
}
