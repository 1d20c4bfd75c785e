import type { Universe } from '../kernel/multiset.ts';
import type { Cursor } from './cursor.ts';
import { nearestName } from './elements.ts';
import { quote } from './errors.ts';
import { insertion, ofKind, replacement } from './fixes.ts';
import type { Context, Declared } from './grammar/reading.ts';
import type { Literal } from './literal.ts';
import { universeOf } from './multisets.ts';
import { OPERATOR_WORDS, RESERVED_WORDS } from './spellings.ts';
import type { MultisetTerm } from './syntax.ts';
import type { Token } from './tokens.ts';
import { misspeltKeyword, refuseKeyword } from './unknown.ts';
import { multisetOf } from './values.ts';

/** A multiset constant, or a list of them, by the keys of `Declared.terms`. */
type Literals = ReadonlyMap<string, Literal>;

/** A list has a numbered index for each part of its keys. */
export function dimensionsOf(entries: ReadonlyMap<string, unknown>): Declared['dimensions'] {
  const [key = '1'] = entries.keys();
  return key ? key.split(',').map(() => 'number') : [];
}

/** The names that a model has declared so far. */
export class Scope implements Context {
  readonly orderName = 'optional';
  /** Multiset constants as written, since one may stand above the universe. */
  readonly literals = new Map<string, Literals>();
  given?: Universe;
  /** Where a missing declaration would go: below the last one, where a reader would look for it. */
  declarationsEnd = 0;
  private readonly names = new Map<string, Declared>();
  private provisional: Universe = { elements: [], counts: [] };

  constructor(private readonly cursor: Cursor) {}

  /** Above the universe's own line, it is one of just the elements that the constants mention. */
  get universe(): Universe {
    return this.given ?? this.provisional;
  }

  readonly declared = (name: string): Declared | undefined => this.names.get(name);

  /** Reads the name that a declaration gives. */
  readNewName(role: 'variable' | 'constant'): Token {
    const { cursor } = this;
    const [word, { text }] = [cursor.word(), cursor.peek()];
    if (!/^\D/.test(word)) cursor.unexpected(`a ${role}’s name`);
    if (text === 'U' || OPERATOR_WORDS.has(word) || RESERVED_WORDS.includes(word))
      cursor.fail(`${quote(text)} has a meaning of its own, so it cannot name a ${role}.`);
    if (this.names.has(text)) cursor.fail(`${quote(text)} is declared twice.`);
    return cursor.next();
  }

  declare(name: string, declared: Declared): void {
    this.names.set(name, declared);
  }

  declareLiterals(name: string, literals: Literals): void {
    this.literals.set(name, literals);
    if (this.given) return this.evaluate(name, literals);
    const written = [...this.literals.values()].flatMap((each) => [...each.values()]);
    const mentions = new Map(
      written.flatMap(({ entries }) => entries).map((entry) => [entry.element, { ...entry, copies: 1 }]),
    );
    this.provisional = universeOf(this.cursor, { ...written.at(-1)!, entries: [...mentions.values()] });
    this.literals.forEach((each, eachName) => this.evaluate(eachName, each));
  }

  setUniverse(universe: Universe): void {
    this.given = universe;
    this.literals.forEach((literals, name) => this.evaluate(name, literals));
  }

  private evaluate(name: string, literals: Literals): void {
    const terms = new Map<string, MultisetTerm>();
    for (const [key, literal] of literals) {
      // A vector's length can be checked only against the real universe.
      const read = this.given ? literal : { ...literal, isVector: false };
      terms.set(key, { kind: 'constant', value: multisetOf(this.cursor, read, this.universe, 'constant') });
    }
    this.declare(name, { sort: 'multiset', isConstant: true, dimensions: dimensionsOf(terms), terms });
  }

  readonly resolve = (token: Token): MultisetTerm => {
    const { cursor, universe } = this;
    const name = token.text;
    if (name.toUpperCase() !== 'U') return this.refuse(token, universe.elements.includes(name));
    if (!this.given) cursor.fail('U is not known yet. Put the universe above this line.', token);
    return { kind: 'universe' };
  };

  private refuse(token: Token, isElement: boolean): never {
    const { cursor } = this;
    const name = token.text;
    const known = [...this.names.keys()];
    const [, factor, named = ''] = /^(\d+)(\D.*)$/.exec(name) ?? [];
    const [, array = '', index] = /^(.*?)_?(\d+)$/.exec(name) ?? [];
    const likely =
      (isElement && `{${name}}`) ||
      (factor && (this.names.has(named) || cursor.indices.has(named)) && `${factor} * ${named}`) ||
      (this.names.get(array)?.terms.has(index) && `${array}[${index}]`) ||
      known.find((each) => each.toLowerCase() === name.toLowerCase());
    if (!likely) refuseKeyword(cursor, token);
    const meant = likely || (misspeltKeyword(cursor, token) ?? nearestName(name, known));
    if (!meant && cursor.indices.has(name))
      cursor.fail(`The index ${quote(name)} is known only inside the brackets that follow its range.`, token);

    const rest = cursor.text.slice(token.to).split(/[\r\n]/, 1)[0];
    if (Array.from(rest.matchAll(/(?:\| |\bfor )(\w+) in /g), ([, later]) => later).includes(name))
      cursor.fail(`An index comes before its use, as in sum(${name} in 1..n)(…).`, token);

    const mend = meant ? [ofKind('name', replacement(token, meant))] : [];
    const question = meant && `Did you mean ${quote(meant)}?`;
    if (!cursor.universe) {
      const advice = question ?? `Define it above this line, as in ${quote(`let ${name} = 4`)}.`;
      cursor.fail(`There is no constant ${quote(name)}. ${advice}`, token, ...mend);
    }
    const declarations = cursor.symbol() === '[' ? [] : [`var ${name}`, `int ${name} in 0..9`];
    const lineEnd = this.declarationsEnd + cursor.text.slice(this.declarationsEnd).search(/[\r\n]|$/);
    const isIndex = /^(\[|\.\.)$/.test(cursor.symbol(-2)) || /^(\]|\.\.)$/.test(cursor.symbol());
    const forms = isIndex
      ? [`let ${name} = 4`]
      : declarations.length > 0
        ? declarations
        : [`var ${name}[1..n]`];
    return cursor.fail(
      `There is no ${isIndex ? 'index or constant' : 'variable'} ${quote(name)}. ${question ?? `Declare it with ${forms.map(quote).join(' or ')}.`}`,
      token,
      ...mend,
      ...declarations.map((line, i) =>
        ofKind(
          `declaration ${i}`,
          insertion(lineEnd, `\n${line}`, i === 0 ? `Declare ${name}` : `Add ${quote(line)}`),
        ),
      ),
    );
  }
}
