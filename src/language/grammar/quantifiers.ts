import type { Cursor } from '../cursor.ts';
import { quote } from '../errors.ts';
import { ofKind, replacement } from '../fixes.ts';
import {
  numberTerm,
  type Expression,
  type IntegerTerm,
  type Membership,
  type MultisetTerm,
} from '../syntax.ts';
import type { Token } from '../tokens.ts';
import { builderOf, splitterOf, type Phrase } from '../typing.ts';
import { countBeforeBuilding, countCases, forEachCase } from './cases.ts';
import { readGenerators } from './generators.ts';
import { guardedCondition, guardedTerm, guardsOfSum } from './guards.ts';
import { COMPUTED, joined, numberBuilder, phraseOf, VARIABLE } from './phrases.ts';
import { inBrackets, partnerOf, type Reading } from './reading.ts';

export function unionPlus({ context }: Reading, operands: readonly MultisetTerm[]): MultisetTerm {
  if (operands.length > 1) return { kind: 'operation', operator: '⊎', operands };
  return operands[0] ?? { kind: 'constant', value: context.universe.counts.map(() => 0) };
}

export function aggregate({ cursor }: Reading, name: Token, operands: readonly IntegerTerm[]): IntegerTerm {
  const kind = name.text.toLowerCase() as 'sum' | 'min' | 'max';
  if (operands.length > 1) return { kind, operands };
  if (operands.length === 0 && kind !== 'sum')
    cursor.fail(`This ${quote(kind)} has no cases, so it has no value.`, name);
  return operands[0] ?? numberTerm(0);
}

function refuseBareBody(cursor: Cursor, word: string): never {
  const from = cursor.peek(-1).to;
  const [typed, body] = /^[ \t:]*([^\r\n;#%]*[^\s;#%]|)/.exec(cursor.text.slice(from))!;
  const mend = ofKind(
    'body',
    replacement({ from, to: from + typed.length }, `(${body})`, 'Add the brackets'),
  );
  return cursor.unexpected(`brackets around what is repeated, as in ${word}(i in 1..n)(…),`, mend);
}

/** Between closed brackets, a new line or a semicolon was probably meant as “and”. */
function refuseSecondCondition(cursor: Cursor, opener: number): void {
  const next = cursor.pastNewlines(cursor.symbol() === ';' ? 1 : 0);
  if (next === 0 || cursor.symbol(next) === ')') return;
  if (cursor.peek(partnerOf(cursor, opener - cursor.index)).kind === 'end') return;
  const sign = { from: cursor.peek(-1).to, to: cursor.peek(cursor.symbol() === ';' ? 0 : -1).to };
  cursor.fail(
    'These brackets hold one condition. Join two with “and”.',
    cursor.peek(next),
    ofKind('and', replacement(sign, ' and ', 'Add “and”')),
  );
}

/** Reads the (G)(E) after forall, exists, sum, min or max. */
export function readQuantifier(reading: Reading, name: Token): Phrase {
  const { cursor, indices, counters: outer } = reading;
  const word = name.text.toLowerCase();
  const generators = inBrackets(reading, () => readGenerators(reading, true));
  if (cursor.symbol(cursor.pastNewlines()) !== '(') refuseBareBody(cursor, word);
  cursor.skipNewlines();
  const start = cursor.index;
  const counters: (() => void)[] = (reading.counters = []);
  const body = inBrackets(reading, () => {
    const phrase = reading.expression();
    if (phrase.sort === 'condition') refuseSecondCondition(cursor, start);
    return phrase;
  });
  Object.assign(reading, { indices, counters: outer });

  const symbols = cursor.index - start - 2;
  const countFirst = countBeforeBuilding(reading, () =>
    countCases(reading, generators, { symbols, counters }),
  );
  const inEachCase = (action: () => void): void => {
    countFirst();
    cursor.countSymbols(0, generators[0].span, 'planned');
    forEachCase(reading, generators, action);
  };
  const all = <Node extends Expression>(build: () => Node): Node[] => {
    const nodes: Node[] = [];
    inEachCase(() => nodes.push(build()));
    return nodes;
  };

  const guarded = generators.filter(({ variable }) => variable);
  const guards = (): Membership[] => guarded.map(({ index }) => index.guard!());
  const parts = [body, guarded.length > 0 ? VARIABLE : COMPUTED];
  if (word === 'forall') {
    const [build, split] = [builderOf(cursor, body, 'condition'), splitterOf(cursor, body)];
    return {
      ...phraseOf(reading, 'condition', name, parts, () =>
        joined(
          'and',
          all(() => guardedCondition(word, guards(), build())),
        ),
      ),
      split: (add) =>
        inEachCase(() => split((condition) => add(guardedCondition(word, guards(), condition)))),
    };
  }
  if (word === 'exists') {
    const build = builderOf(cursor, body, 'condition');
    cursor.reified.push(body.span);
    return phraseOf(reading, 'condition', name, parts, () =>
      joined(
        'or',
        all(() => guardedCondition(word, guards(), build())),
      ),
    );
  }
  for (const { variable, span } of guarded)
    if (word !== 'sum')
      cursor.fail(
        `${quote(word)} cannot run over ${quote(cursor.source(variable!.span))}, which may be empty. Let it run over U.`,
        span,
      );
  const sumGuards = guardsOfSum(reading, guarded, body);
  if (word === 'sum' && body.sort === 'multiset') {
    const build = builderOf(cursor, body, 'multiset');
    const inCase = (): MultisetTerm =>
      sumGuards().reduceRight<MultisetTerm>((of, when) => ({ kind: 'conditional', when, of }), build());
    return phraseOf(reading, 'multiset', name, parts, () => unionPlus(reading, all(inCase)));
  }
  const build = numberBuilder(reading, body);
  const inCase = (): IntegerTerm => guardedTerm(reading, sumGuards(), build());
  return phraseOf(reading, 'number', name, parts, () => aggregate(reading, name, all(inCase)));
}
