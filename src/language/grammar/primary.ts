import { replacement } from '../fixes.ts';
import { atConstructor } from '../literal.ts';
import { OPERATOR_WORDS, TRUTH_WORDS } from '../spellings.ts';
import type { Phrase } from '../typing.ts';
import { refuseFunction, refuseMissingProduct } from '../unknown.ts';
import { CALLS, measureOf, occurrencesOf, readRandom } from './calls.ts';
import { readMultisetConstant } from './constants.ts';
import { atNumberName, readElementOrTerm, readPlainElement } from './elementTerms.ts';
import { readName } from './names.ts';
import { numberBuilder, phraseOf, truthValue } from './phrases.ts';
import { declaredAs, inBrackets, indexNamed, type Reading } from './reading.ts';

function readGroup(reading: Reading): Phrase {
  const { cursor } = reading;
  const opener = cursor.peek();
  const inner = inBrackets(reading, () => {
    const phrase = reading.expression();
    if (cursor.symbol() === ',')
      cursor.fail('Round brackets only group here. Write a multiset with { }.', opener);
    return phrase;
  });
  return { ...inner, span: cursor.since(opener) };
}

/** Nothing between bars is a number, so two opening bars always mean variety. */
function readBars(reading: Reading): Phrase {
  const { cursor } = reading;
  const opener = cursor.next();
  const doubled = opener.text === '‖' || cursor.accept('|');
  const inner = cursor.nested(reading.term);
  const source = cursor.source(inner.span);
  if (inner.sort === 'number' && !doubled && !/^\d+$/.test(source) && cursor.accept('|')) {
    const span = cursor.since(opener);
    cursor.fail(
      'Bars measure a multiset. For the absolute value of a number, write abs(n).',
      span,
      replacement(span, `abs(${source})`),
    );
  }
  if (inner.sort !== 'multiset') return measureOf(reading, 'cardinality', opener, inner);
  const closed = doubled
    ? cursor.accept('‖') || (cursor.accept('|') && cursor.accept('|'))
    : cursor.accept('|') && cursor.symbol() !== '|';
  if (!closed) {
    while (/^[|‖]$/.test(cursor.symbol())) cursor.next();
    const suggestions = [`|${source}|`, `||${source}||`].map((bars) =>
      replacement(cursor.since(opener), bars),
    );
    cursor.fail(
      'These bars do not match. Write |x| for cardinality, or ||x|| for variety.',
      opener,
      ...suggestions,
    );
  }
  return measureOf(reading, doubled ? 'variety' : 'cardinality', opener, inner);
}

/** In “e ≠ red”, where e runs over elements, the other side can be an element by its name. */
function atComparedElement(reading: Reading): boolean {
  const { cursor, context } = reading;
  const token = cursor.peek();
  const isBesideIndex = (side: 1 | -1): boolean =>
    /^([=≠<≤>≥]|<>)$/.test(cursor.symbol(side)) &&
    indexNamed(reading, cursor.peek(2 * side))?.elements !== undefined;
  const isName =
    token.kind === 'word' && /^\D/.test(token.text) && context.universe.elements.includes(token.text);
  const standsAlone = !atNumberName(reading) && !/^[[(]$/.test(cursor.symbol(1));
  return (token.kind === 'quoted' || (isName && standsAlone)) && (isBesideIndex(-1) || isBesideIndex(1));
}

function atTruthValue(reading: Reading): boolean {
  const { cursor, context } = reading;
  const isName =
    context.hasTruthNames || indexNamed(reading, cursor.peek()) || declaredAs(reading, cursor.peek());
  return TRUTH_WORDS.includes(cursor.word()) && !isName;
}

function readOperand(reading: Reading): Phrase {
  const { cursor, context } = reading;
  const first = cursor.peek();
  const [symbol, word] = [cursor.symbol(), cursor.word()];
  if (symbol === '(') return readGroup(reading);
  if (symbol === '|' || symbol === '‖') return readBars(reading);
  if (cursor.accept('-')) {
    const operand = cursor.nested(() => readPrimary(reading));
    const of = numberBuilder(reading, operand);
    return phraseOf(reading, 'number', first, [operand], () => ({ kind: 'negation', of: of() }));
  }
  if (/^[{⟨∅]$/.test(symbol) || atConstructor(cursor)) return readMultisetConstant(reading);
  if (/^\d+$/.test(word)) {
    const term = { kind: 'number', value: Number(cursor.next().text) } as const;
    refuseMissingProduct(cursor, first);
    return phraseOf(reading, 'number', first, [], () => term);
  }
  if (reading.indices.length > 0 && atComparedElement(reading)) return readPlainElement(reading);
  if (symbol === '<' || symbol === '[') cursor.fail('In an expression, write a multiset with { }, ⟨ ⟩ or ∅.');
  if (!word || OPERATOR_WORDS.has(word)) cursor.unexpected('a multiset or a number');
  if (atTruthValue(reading))
    return phraseOf(reading, 'condition', cursor.next(), [], () => truthValue(word === 'true'));
  if (cursor.symbol(1) !== '(') return readName(reading);
  const call = word === 'random' && context.allowsRandom ? readRandom : CALLS.get(word);
  return call
    ? call(reading, cursor.next())
    : refuseFunction(cursor, declaredAs(reading, first) !== undefined);
}

/** What binds tighter than any operator. */
export function readPrimary(reading: Reading): Phrase {
  const operand = readOperand(reading);
  if (operand.sort === 'condition') reading.cursor.bracketed.set(operand.span.from, operand.span);
  if (reading.cursor.symbol() !== '[') return operand;
  return occurrencesOf(
    reading,
    operand.span,
    inBrackets(reading, () => readElementOrTerm(reading)),
    operand,
  );
}
