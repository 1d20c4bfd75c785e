import type { Universe } from '../kernel/multiset.ts';
import { printCount, printElement } from '../kernel/print.ts';
import type { Cursor } from './cursor.ts';
import { quote, type Span } from './errors.ts';
import { compileMultiset } from './evaluate.ts';
import { checkTree, ExpressionReader } from './expression.ts';
import { insertion, replacement, type Suggestion } from './fixes.ts';
import { countCases, forEachCase } from './grammar/cases.ts';
import { readComputedLiteral } from './grammar/constants.ts';
import { readGenerators } from './grammar/generators.ts';
import { constantNumber, expectConstant } from './grammar/phrases.ts';
import { bracketStep, inBrackets, listOf, pastBrackets, type Declared } from './grammar/reading.ts';
import { LIMITS } from './limits.ts';
import { atConstructor } from './literal.ts';
import { readUniverse, universeOf } from './multisets.ts';
import { Scope } from './scope.ts';
import { RESERVED_WORDS } from './spellings.ts';
import { numberTerm, type IntegerTerm, type IntegerVariable, type MultisetTerm } from './syntax.ts';
import type { Token } from './tokens.ts';
import { expectSort } from './typing.ts';

interface Shape {
  readonly name: Token;
  readonly dimensions: Declared['dimensions'];
  /** The indices of each member, as printed. */
  readonly keys: readonly string[];
}

/** A “let” whose value is one integer. */
export interface IntegerConstant {
  readonly name: string;
  readonly value: number;
  /** Where the expression after its “=” stands. */
  readonly span: Span;
}

const fullName = ({ name }: Shape, key: string): string => (key ? `${name.text}[${key}]` : name.text);

/** Reads a model's declarations, each from after its keyword. */
export class Declarations {
  readonly scope: Scope;
  readonly variables: string[] = [];
  readonly integers: IntegerVariable[] = [];
  readonly integerConstants: IntegerConstant[] = [];
  private readonly integerTerms: { index: number }[] = [];
  private declaredCount = 0;

  constructor(private readonly cursor: Cursor) {
    this.scope = new Scope(cursor);
  }

  /** Integer variables are numbered after all the multiset variables, so that waits until the end. */
  finish(): Universe {
    this.integerTerms.forEach((term, j) => (term.index = this.variables.length + j));
    const reason = 'A model needs a universe. Start with a line such as “universe {1,2,2}”.';
    return this.scope.given ?? this.cursor.fail(reason, { from: 0, to: 0 });
  }

  read(keyword: string): void {
    if (keyword === 'var') this.readVariables();
    else if (keyword === 'int') this.readIntegers();
    else if (keyword === 'let') this.readConstant();
    else this.readUniverse();
  }

  private readUniverse(): void {
    const { cursor, scope } = this;
    if (cursor.atLineEnd()) cursor.unexpected('a multiset, such as {1,2,2},');
    const named =
      /^[\n;]?$/.test(cursor.peek(1).text) && cursor.word() && scope.literals.get(cursor.peek().text);
    if (named) cursor.next();
    const read = (): ReturnType<typeof readComputedLiteral> => readComputedLiteral(this.reader(), false);
    const start = cursor.index;
    scope.setUniverse(named ? universeOf(cursor, named) : readUniverse(cursor, false, read));
    if (bracketStep(cursor.peek(-1)) === 0) this.doubtSemicolon(start);
  }

  /** Without braces, a semicolon only parts elements, so “universe 1..3; var X” has five. */
  private doubtSemicolon(start: number): void {
    const { cursor } = this;
    for (let ahead = start + 1 - cursor.index; ahead < -2; ahead++) {
      if (
        cursor.symbol(ahead) !== ';' ||
        !/^(var|let|int)$/.test(cursor.word(ahead + 1)) ||
        !cursor.word(ahead + 2)
      )
        continue;
      const [span, elements] = [
        cursor.peek(ahead + 1),
        { from: cursor.tokenAt(start).from, to: cursor.peek(ahead - 1).to },
      ];
      const reason = `The universe has no braces to end it, so ${quote(span.text)} is read as an element.`;
      const braces = replacement(elements, `{${cursor.source(elements)}}`);
      const isWhole =
        cursor.atLineEnd() || cursor.peek(-1).kind === 'newline' || cursor.punctuationAhead() > 0;
      if (!isWhole) cursor.fail(reason, span, braces);
      cursor.doubts.push({ span, reason, suggest: () => [braces] });
      return;
    }
  }

  private readVariables(): void {
    const { cursor, variables } = this;
    do {
      const shape = this.readShape();
      const terms = shape.keys.map((key): [string, MultisetTerm] => [
        key,
        { kind: 'variable', index: variables.push(fullName(shape, key)) - 1 },
      ]);
      this.declareVariables(shape, 'multiset', terms);
      if (cursor.word() === 'in') {
        const keyword = cursor.tokenAt(cursor.index - 2);
        const suggestions = /^var$/i.test(keyword.text) ? [replacement(keyword, 'int')] : [];
        cursor.fail(
          '“var” declares multisets. Declare an integer as in int k in 0..9.',
          cursor.peek(),
          ...suggestions,
        );
      }
      if (cursor.accept(',')) cursor.skipNewlines();
    } while (cursor.word() && !RESERVED_WORDS.includes(cursor.word()));
  }

  /** As in “int j, k in 0..9, P[1..t] in 1..n”. */
  private readIntegers(): void {
    const { cursor } = this;
    const reader = this.reader();
    listOf(reader, () => {
      const shapes = listOf(reader, () => this.readShape());
      if (cursor.word() !== 'in' && cursor.symbol() !== '∈') {
        const keyword = cursor.tokenAt(cursor.index - 2);
        const likely =
          cursor.symbol() === '=' ? replacement(keyword, 'let') : insertion(cursor.peek(-1).to, ' in 0..9');
        cursor.unexpected(`a range, as in “int ${shapes[0].name.text} in 0..9”,`, likely);
      }
      cursor.next();
      const [lower, upper] = this.readBounds(reader);
      for (const shape of shapes) {
        const terms = shape.keys.map((key): [string, IntegerTerm] => {
          const term = { kind: 'integer' as const, index: 0, lower, upper };
          this.integerTerms.push(term);
          this.integers.push({
            name: fullName(shape, key),
            lower,
            upper,
            place: this.variables.length + this.integers.length,
          });
          return [key, term];
        });
        this.declareVariables(shape, 'number', terms);
      }
    });
  }

  private readConstant(): void {
    const { cursor, scope } = this;
    const reader = this.reader();
    const { text: name } = scope.readNewName('constant');
    if (!cursor.accept('=')) cursor.unexpected(`“=”, as in ${quote(`let ${name} = 4`)},`);
    cursor.skipNewlines();
    const declare = (dimensions: Declared['dimensions'], terms: (readonly [string, IntegerTerm])[]): void =>
      scope.declare(name, { sort: 'number', isConstant: true, dimensions, terms: new Map(terms) });
    const readNumber = (phrase = reader.statement()): IntegerTerm =>
      numberTerm(constantNumber(reader, phrase, 'A “let”')());

    if (cursor.symbol() === '[') {
      const list = inBrackets(reader, () => {
        const values: IntegerTerm[] = [];
        for (let more = true; more && cursor.symbol() !== ']'; cursor.skipNewlines()) {
          values.push(readNumber(reader.term()));
          more = cursor.accept(',');
          if (more) this.doubtThousands();
          else if (cursor.word()) cursor.unexpected('a comma', insertion(cursor.peek(-1).to, ','));
        }
        return values;
      });
      return declare(
        ['number'],
        list.map((term, i) => [String(i + 1), term]),
      );
    }
    if (this.atLoneLiteral()) return scope.declareLiteral(name, readComputedLiteral(reader));
    const phrase = expectConstant(reader, reader.statement(), 'A “let”');
    if (phrase.sort !== 'multiset') {
      const value = constantNumber(reader, phrase, 'A “let”')();
      this.integerConstants.push({ name, value, span: phrase.span });
      return declare([], [['', numberTerm(value)]]);
    }
    const term = expectSort(cursor, phrase, 'multiset');
    checkTree(reader, term, phrase.span);
    const { span } = phrase;
    const entries = compileMultiset(
      term,
      scope.universe,
    )([]).map((copies, i) => ({ element: scope.universe.elements[i], copies, span }));
    scope.declareLiteral(name, { entries, isVector: false, span });
  }

  /** Call it after a comma in a list. No one writes 000 for an entry of its own. */
  private doubtThousands(): void {
    const { cursor } = this;
    const span = { from: cursor.peek(-2).from, to: cursor.peek().to };
    const typed = cursor.source(span);
    if (!/^\d{1,3},0\d\d$/.test(typed)) return;
    const suggest = (): Suggestion[] => [
      replacement(span, typed.replace(',', '')),
      replacement(span, typed.replace(',', ', ')),
    ];
    cursor.doubts.push({ span, reason: `${quote(typed)} is read as two numbers.`, suggest });
  }

  private reader(): ExpressionReader {
    return new ExpressionReader(this.cursor, this.scope);
  }

  private atLoneLiteral(): boolean {
    const { cursor } = this;
    if (!/^[{⟨∅]$/.test(cursor.symbol()) && !atConstructor(cursor)) return false;
    return /^[\n;.]?$/.test(cursor.peek(pastBrackets(cursor, cursor.word() ? 1 : 0)).text);
  }

  private readBounds(reader: ExpressionReader): [lower: number, upper: number] {
    const { cursor } = this;
    const first = cursor.peek();
    const lower = constantNumber(reader, reader.term(), 'A range')();
    if (!cursor.accept('..')) cursor.unexpected('two dots and an upper bound, as in 0..9,');
    const upper = constantNumber(reader, reader.term(), 'A range')();
    const span = cursor.since(first);
    if (lower > upper)
      cursor.fail(`The range ${lower}..${upper} is empty.`, span, replacement(span, `${upper}..${lower}`));
    if (Math.max(-lower, upper) > LIMITS.integer)
      cursor.fail(`This passes the limit of ±${printCount(LIMITS.integer)} for an integer variable.`, span);
    return [lower, upper];
  }

  /** A new variable's name, with the ranges of its indices if it is an array. */
  private readShape(): Shape {
    const { cursor } = this;
    const name = this.scope.readNewName('variable');
    // The name is taken at once, though an integer's range is still to come.
    this.scope.declare(name.text, { sort: 'number', isConstant: false, dimensions: [], terms: new Map() });
    const keys: string[] = [];
    const add = (key: string): void => {
      keys.push(key);
      if (++this.declaredCount > LIMITS.variables)
        cursor.fail(`This passes the limit of ${LIMITS.variables} variables.`, name);
    };
    if (cursor.symbol() !== '[') {
      add('');
      return { name, dimensions: [], keys };
    }
    const reader = this.reader();
    const generators = inBrackets(reader, () => readGenerators(reader, false));
    const indices = generators.map(({ index }) => index);
    countCases(reader, generators, { symbols: 1, counters: [] });
    forEachCase(reader, generators, () =>
      add(indices.map(({ value, elements }) => (elements ? printElement(elements[value]) : value)).join()),
    );
    return { name, dimensions: indices.map(({ elements }) => (elements ? 'element' : 'number')), keys };
  }

  private declareVariables(
    { name, dimensions }: Shape,
    sort: Declared['sort'],
    terms: Iterable<[string, MultisetTerm | IntegerTerm]>,
  ): void {
    this.scope.declare(name.text, { sort, isConstant: false, dimensions, terms: new Map(terms) });
  }
}
