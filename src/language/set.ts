import type { Interval } from '../kernel/interval.ts';
import type { Multiset, Universe } from '../kernel/multiset.ts';
import { compare, findOrder, type Order } from '../kernel/order.ts';
import { printMultiset } from '../kernel/print.ts';
import { elementTokens } from './elements.ts';
import { attempt, InputError, quote } from './errors.ts';
import { joining, readExpression, type Context } from './expression.ts';
import { insertion, ofKind, replacement } from './fixes.ts';
import { pastBrackets } from './grammar/reading.ts';
import { atBrackets, readBrackets, readLiteral, readLiterals, skipSeparators } from './literal.ts';
import { OPERATORS } from './operators.ts';
import { atLengthLex, readOrder } from './orderGrammar.ts';
import { printExpression } from './print.ts';
import { readText, type Reader } from './read.ts';
import {
  FUNCTION_WORDS,
  INFIX_WORDS,
  OPERATOR_WORDS,
  TRUTH_WORDS,
  WORDS_AFTER_MULTISET,
} from './spellings.ts';
import type { Condition, MultisetTerm } from './syntax.ts';
import type { Cursor } from './cursor.ts';
import type { Token } from './tokens.ts';
import { expectSort } from './typing.ts';
import { multisetOf } from './values.ts';

/** A set of multisets as the user described it. In a rule, variable 0 stands for a member. */
export type SetDescription =
  | { readonly kind: 'list'; readonly members: readonly Multiset[] }
  | { readonly kind: 'interval'; readonly order: Order; readonly interval: Interval }
  | { readonly kind: 'rule'; readonly member: string; readonly condition: Condition };

/** Whether the brackets ahead hold an expression: a multiset's own hold no operator. */
function holdsExpression(cursor: Cursor, elements: readonly string[] = []): boolean {
  const end = pastBrackets(cursor, 0);
  for (let ahead = 1; ahead < end; ahead++) {
    const [symbol, word, next] = [cursor.symbol(ahead), cursor.word(ahead), cursor.symbol(ahead + 1)];
    if (OPERATOR_WORDS.has(word) && !/^[(,:)]$/.test(next) && !elements.includes(cursor.peek(ahead).text))
      return true;
    if (symbol in OPERATORS || /^[|‖=≠≤≥<>⊆⊂⊇⊃⪯≺⪰≻∈∉+*→↔]$/.test(symbol)) return true;
    if (symbol === '-' && elementTokens(cursor, ahead) === 0) return true;
    if ((word && next === '[') || (FUNCTION_WORDS.includes(word) && next === '(')) return true;
  }
  return false;
}

/** Whether {x : RULE} stands ahead, and not a multiset such as {x:2}. */
function atSetBuilder(cursor: Cursor, { elements }: Universe): boolean {
  if (cursor.symbol() !== '{' || !/^\D/.test(cursor.word(1))) return false;
  const isBounded = /^(⊆|∈|subseteq|in)$/i.test(cursor.peek(2).text) && /^[:|]$/.test(cursor.symbol(4));
  return (isBounded || /^[:|]$/.test(cursor.symbol(2))) && holdsExpression(cursor, elements);
}

/** Reads the “{x :” or “{x ⊆ U :” before a rule, and returns the member's name. */
function readBuilderHead(cursor: Cursor): string {
  cursor.next();
  if (cursor.peek().text === 'U') cursor.fail('U is the universe, so it cannot name a member.');
  const member = cursor.next().text;
  if (!/^[:|]$/.test(cursor.symbol())) {
    if (cursor.symbol() !== '⊆' && cursor.word() !== 'subseteq')
      cursor.fail(
        'A member of S is a multiset within U. Write ⊆.',
        cursor.peek(),
        replacement(cursor.peek(), '⊆'),
      );
    cursor.next();
    if (cursor.word() !== 'u') cursor.unexpected('U', replacement(cursor.peek(), 'U'));
    cursor.next();
  }
  cursor.next();
  cursor.skipNewlines();
  return member;
}

/** Which form the text ahead has, judged by what follows its first multiset. */
function formAhead(cursor: Cursor): SetDescription['kind'] {
  if (cursor.symbol() === '⟨' && /^[{⟨∅]$/.test(cursor.symbol(1))) return 'interval';
  if (!atBrackets(cursor) || (cursor.symbol() === '(' && holdsExpression(cursor))) return 'rule';
  const start = cursor.index;
  readBrackets(cursor);
  const symbol = cursor.symbol();
  const comparesVector = symbol === '<>' || (symbol === '<' && !/^\d/.test(cursor.word(1)));
  const listGoesOn =
    cursor.atLineEnd() ||
    cursor.punctuationAhead() > 0 ||
    /^[,;}\])]$/.test(symbol) ||
    (atBrackets(cursor) && !comparesVector);
  cursor.index = start;
  return symbol === '..' ? 'interval' : listGoesOn ? 'list' : 'rule';
}

function readList(cursor: Cursor, universe: Universe): SetDescription {
  const members = readLiterals(cursor).map((literal) => multisetOf(cursor, literal, universe, 'value'));
  if (elementTokens(cursor) > 0)
    cursor.fail(
      'Each multiset of a list needs its own braces, as in {1}, {2,2}.',
      cursor.peek(),
      ofKind('braces', replacement(cursor.peek(), `{${cursor.source(cursor.peek())}}`)),
    );
  return { kind: 'list', members: [...new Map(members.map((member) => [member.join(), member])).values()] };
}

/** Either {3,3}..{2,2} in LL, or the paper's ⟨{3,3}, {2,2}⟩ in LL. */
function readInterval(cursor: Cursor, universe: Universe): SetDescription {
  const first = cursor.peek();
  const angled = /^[{⟨∅]$/.test(cursor.symbol(1)) && cursor.accept('⟨');
  const bound = (): Multiset => {
    if (!atBrackets(cursor)) cursor.unexpected('a multiset in braces');
    return multisetOf(cursor, readLiteral(cursor), universe, 'value');
  };
  const lowerStart = cursor.peek();
  const lower = bound();
  const lowerSpan = cursor.since(lowerStart);
  if (!cursor.accept(angled ? ',' : '..')) cursor.unexpected('a comma and the upper bound');
  const upperStart = cursor.peek();
  const upper = bound();
  const upperSpan = cursor.since(upperStart);
  if (angled) cursor.close(first, '⟩');
  if (cursor.word() !== 'in' && cursor.symbol() !== '∈')
    cursor.unexpected('the interval’s order, as in “in LL”,', insertion(cursor.peek(-1).to, ' in LL'));
  cursor.next();
  const order = readOrder(cursor, universe, readExpression);
  if (compare(order, lower, upper) > 0) {
    const [a, b] = [lower, upper].map((end) => quote(printMultiset(end, universe)));
    const edits = [
      { ...lowerSpan, insert: cursor.source(upperSpan) },
      { ...upperSpan, insert: cursor.source(lowerSpan) },
    ];
    cursor.fail(`${a} comes after ${b} in ${order.name}. Swap the two ends.`, cursor.since(first), {
      label: 'Swap the ends',
      edits,
    });
  }
  return { kind: 'interval', order, interval: { lower, upper } };
}

/** A name for a rule's member that no element of the universe has taken. */
export function memberName({ elements }: Universe): string {
  let name = 'x';
  for (let i = 1; elements.includes(name); i++) name = `x${i}`;
  return name;
}

/** "1, 2" could be one multiset or two. */
function refuseBareElements(cursor: Cursor): void {
  for (let ahead = 0; cursor.peek(ahead).kind !== 'end'; ahead++) {
    const isElement = elementTokens(cursor, ahead) > 0 && !OPERATOR_WORDS.has(cursor.word(ahead));
    if (!isElement && !/^[,;:\n]$/.test(cursor.peek(ahead).text)) return;
  }
  const span = { from: cursor.peek().from, to: cursor.text.trimEnd().length };
  const typed = cursor.source(span);
  const counted = typed.replace(
    /(?<=^|[,;\n] *)(?:(\d+) +(\p{L}[^\s,;:]*)|(\p{L}[^\s,;:]*) +(\d+))(?= *(?:[,;\n]|$))/gu,
    '$2$3:$1$4',
  );
  const apart = typed.split(/\s*[,;\n]\s*/).map((part) => `{${part}}`);
  cursor.fail(
    'Write each multiset in braces, as in {1}, {2,2}, or a rule, as in |x| = 2.',
    cursor.peek(),
    ...(counted === typed ? [] : [replacement(span, `{${counted}}`)]),
    replacement(span, `{${typed}}`),
    replacement(span, apart.join(', ')),
  );
}

/** The usual names for a member stand for it even if an element has the name too, as in {x, y, z}. */
const USUAL_MEMBER = /^x\d*$/i;

/** Whether a name ahead can only be the member's, being no element, keyword, function, index or order. */
function hasOwnName(cursor: Cursor, { elements }: Universe, keywords: readonly string[]): boolean {
  const known = new Set([
    ...keywords,
    'u',
    'where',
    ...OPERATOR_WORDS.keys(),
    ...INFIX_WORDS.keys(),
    ...WORDS_AFTER_MULTISET.keys(),
  ]);
  for (let [ahead, depth] = [0, 0]; cursor.peek(ahead).kind !== 'end'; ahead++) {
    const word = cursor.word(ahead);
    if (cursor.word(ahead + 1) === 'in' || /^[∈,]$/.test(cursor.symbol(ahead + 1))) known.add(word);
    if (/^(in|∈)$/i.test(cursor.peek(ahead - 1).text) && atLengthLex(cursor, ahead)) {
      ahead += 2;
      continue;
    }
    // The names within order(…) are its own.
    if (depth > 0 || (word === 'order' && cursor.symbol(ahead + 1) === '(')) {
      if (depth === 0) ahead++;
      depth += { '(': 1, ')': -1 }[cursor.symbol(ahead)] ?? 0;
      continue;
    }
    const isTaken = known.has(word) || findOrder(word) || cursor.symbol(ahead + 1) === '(';
    if (/^\D/.test(word) && !isTaken && !elements.includes(cursor.peek(ahead).text)) return true;
  }
  return false;
}

function readRule(
  cursor: Cursor,
  universe: Universe,
  orderName: Context['orderName'],
  hasTruthNames: boolean,
): SetDescription {
  const brace = atSetBuilder(cursor, universe) ? cursor.peek() : null;
  let member = brace ? readBuilderHead(cursor) : undefined;
  const isTruthValue =
    !hasTruthNames && TRUTH_WORDS.includes(cursor.word()) && !universe.elements.includes(cursor.peek().text);
  if (!brace && !isTruthValue) refuseBareElements(cursor);
  const mayShareName = !hasOwnName(cursor, universe, hasTruthNames ? [] : TRUTH_WORDS);
  const resolve = (token: Token): MultisetTerm => {
    const name = token.text;
    if (name === 'U' || (name === 'u' && member && member !== name)) return { kind: 'universe' };
    const isShared = member === undefined ? mayShareName && USUAL_MEMBER.test(name) : member === name;
    if (universe.elements.includes(name) && !isShared) {
      const advice = `Write {${name}} for its multiset, or ${member ?? memberName(universe)} for a member of S.`;
      cursor.fail(
        `${quote(name)} is an element of the universe. ${advice}`,
        token,
        ofKind('braces', replacement(token, `{${name}}`)),
        ofKind('member', replacement(token, member ?? memberName(universe))),
      );
    }
    if (/^(variety|card|cardinality|length)$/i.test(name)) {
      const bars = /^v/i.test(name) ? '||' : '|';
      const meant = bars + (member ?? memberName(universe)) + bars;
      cursor.fail(
        `Say what it is the ${name} of, as in ${meant}.`,
        token,
        ofKind('bars', replacement(token, meant)),
      );
    }
    if ((member ??= name) !== name) {
      cursor.fail(
        `A rule has one name for a member, and this one has both ${quote(member)} and ${quote(name)}.`,
        token,
        ofKind('member', replacement(token, member)),
      );
    }
    return { kind: 'variable', index: 0 };
  };
  const phrase = readExpression(cursor, { universe, resolve, orderName, allowsRandom: true, hasTruthNames });
  if (cursor.symbol() === ',' && cursor.punctuationAhead() === 0) {
    const comma = cursor.peek();
    cursor.fail(
      'To join conditions, write “and” or “or”.',
      comma,
      joining(cursor, comma, 'and'),
      joining(cursor, comma, 'or'),
    );
  }
  if (brace) {
    cursor.skipNewlines();
    cursor.close(brace, '}');
  }
  cursor.expectEnd();
  return {
    kind: 'rule',
    member: member ?? memberName(universe),
    condition: expectSort(cursor, phrase, 'condition'),
  };
}

/** Skips the "S =" before a list, but not the "S =" that starts a rule such as S = {1} or S = {2}. */
function skipSetName(cursor: Cursor, universe: Universe): void {
  if (cursor.peek().text !== 'S' || cursor.symbol(1) !== '=') return;
  cursor.index += 2;
  if (!atSetBuilder(cursor, universe) && formAhead(cursor) === 'rule') cursor.index -= 2;
}

/** One of the user's orders, with the name that the page shows for it. */
interface NamedOrder {
  readonly name: string;
  readonly definition: string;
}

/** A set must mean the same without the user's list of orders, so it gives an order by its definition. */
function refuseOrderName(cursor: Cursor, orders: readonly NamedOrder[]): void {
  const longestFirst = orders.toSorted((a, b) => b.name.length - a.name.length);
  for (const { 0: keyword, index } of cursor.text.matchAll(/(?:\bin +|∈ *)["“]?/gi)) {
    const rest = cursor.text.slice(index + keyword.length, index + keyword.length + 200).toLowerCase();
    const order = longestFirst.find(
      ({ name }) => rest.startsWith(name.toLowerCase()) && !/^[\p{L}\d(]/u.test(rest.slice(name.length)),
    );
    if (!order) continue;
    const quoted = Number(/["“]$/.test(keyword));
    const from = index + keyword.length;
    const span = { from: from - quoted, to: from + order.name.length + quoted };
    cursor.fail(
      `${quote(order.name)} is your name for an order. A set needs its definition.`,
      span,
      ofKind('order', replacement(span, order.definition)),
    );
  }
}

function readSet(cursor: Cursor, universe: Universe, orderName: Context['orderName']): SetDescription {
  cursor.universe = universe;
  skipSeparators(cursor);
  if (cursor.peek().kind === 'end') return { kind: 'list', members: [] };
  skipSetName(cursor, universe);
  const form = atSetBuilder(cursor, universe) ? 'rule' : formAhead(cursor);
  const rule = (hasTruthNames: boolean) => () => readRule(cursor, universe, orderName, hasTruthNames);
  // “true” and “false” can name the member, as in |true| = 2, so that reading is tried first.
  if (form === 'rule')
    return /true|false/i.test(cursor.text) ? cursor.either(rule(true), rule(false)) : rule(true)();
  const description = (form === 'list' ? readList : readInterval)(cursor, universe);
  cursor.expectEnd();
  return description;
}

/** With no order in use, as where many are shown at once, a rule must name the one it compares in. */
export function setReader(
  universe: Universe,
  hasOrderInUse = false,
  ownOrders: readonly NamedOrder[] = [],
): Reader<SetDescription> {
  return (cursor) => {
    const set = attempt(() => readSet(cursor, universe, hasOrderInUse ? 'optional' : 'required'));
    if (!(set instanceof InputError)) return set;
    refuseOrderName(cursor, ownOrders);
    throw set;
  };
}

export function parseSet(text: string, universe: Universe, hasOrderInUse = false): SetDescription {
  return readText(text, setReader(universe, hasOrderInUse));
}

export function printSet(description: SetDescription, universe: Universe): string {
  const print = (multiset: Multiset): string => printMultiset(multiset, universe);
  switch (description.kind) {
    case 'list':
      return description.members.map(print).join(', ');
    case 'interval':
      return `${print(description.interval.lower)}..${print(description.interval.upper)} in ${description.order.name}`;
    case 'rule':
      return printExpression(description.condition, { universe, variables: [description.member] });
  }
}
