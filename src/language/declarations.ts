import type { Universe } from '../kernel/multiset.ts';
import { printCount, printElement } from '../kernel/print.ts';
import { readConstant, type IntegerConstant } from './constants.ts';
import type { Cursor } from './cursor.ts';
import { quote } from './errors.ts';
import { ExpressionReader } from './expression.ts';
import { insertion, replacement } from './fixes.ts';
import { countCases, forEachCase } from './grammar/cases.ts';
import { readComputedLiteral } from './grammar/constants.ts';
import { readGenerators } from './grammar/generators.ts';
import { constantNumber } from './grammar/phrases.ts';
import { bracketStep, inBrackets, listOf, type Declared } from './grammar/reading.ts';
import { LIMITS } from './limits.ts';
import { readUniverse, universeOf } from './multisets.ts';
import { Scope } from './scope.ts';
import { RESERVED_WORDS } from './spellings.ts';
import type { IntegerTerm, IntegerVariable, MultisetTerm } from './syntax.ts';
import type { Token } from './tokens.ts';

interface Shape {
  readonly name: Token;
  readonly dimensions: Declared['dimensions'];
  /** The indices of each member, as printed. */
  readonly keys: readonly string[];
}

const TYPE_WORD = /^(set|mset|multiset|bag|int|integer|bool|boolean)$/i;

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
    else if (keyword === 'let') readConstant(this.reader(), this.scope, this.integerConstants);
    else this.readUniverse();
  }

  private readUniverse(): void {
    const { cursor, scope } = this;
    if (cursor.atLineEnd()) cursor.unexpected('a multiset, such as {1,2,2},');
    const named =
      /^[\n;]?$/.test(cursor.peek(1).text) &&
      cursor.word() &&
      scope.literals.get(cursor.peek().text)?.get('');
    if (named) cursor.next();
    const read = (): ReturnType<typeof readComputedLiteral> => readComputedLiteral(this.reader(), false);
    const start = cursor.index;
    scope.setUniverse(named ? universeOf(cursor, named) : readUniverse(cursor, false, read));
    if (bracketStep(cursor.peek(-1)) === 0) this.doubtSemicolon(start);
  }

  /** Without braces, a semicolon only separates elements, so “universe 1..3; var X” has five. */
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
      this.doubtType(shape.name);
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

  /** Names need no commas between them, so “var set S” declares two variables. */
  private doubtType(word: Token): void {
    const { cursor } = this;
    const name = cursor.peek();
    if (!TYPE_WORD.test(word.text) || cursor.peek(-1) !== word || !cursor.word()) return;
    const keyword = cursor.peek(-2);
    const ranges: Record<string, string | undefined> = { i: '0..9', b: '0..1' };
    const range = ranges[word.text[0].toLowerCase()];
    const lineEnd = name.from + cursor.text.slice(name.from).search(/ *([;\r\n#%]|\/\/|$)/);
    const names = cursor.source({ from: name.from, to: lineEnd });
    const one = range
      ? replacement({ from: keyword.from, to: lineEnd }, `int ${names} in ${range}`)
      : replacement({ from: word.from, to: name.from }, '', `Declare only ${quote(name.text)}`);
    cursor.doubts.push({
      span: word,
      reason: `This declares two multiset variables, ${quote(word.text)} and ${quote(name.text)}.`,
      suggest: () => [one, insertion(word.to, ',', 'Keep both')],
    });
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

  private reader(): ExpressionReader {
    return new ExpressionReader(this.cursor, this.scope);
  }

  private readBounds(reader: ExpressionReader): [lower: number, upper: number] {
    const { cursor } = this;
    const first = cursor.peek();
    const start = reader.term();
    const lower = start.range?.[0] ?? constantNumber(reader, start, 'A range')();
    if (!start.range && !cursor.accept('..')) cursor.unexpected('two dots and an upper bound, as in 0..9,');
    const upper = start.range?.[1] ?? constantNumber(reader, reader.term(), 'A range')();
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
    for (const { index, variable, span } of generators)
      if (variable || index.members)
        cursor.fail('An array is indexed by a range, or by the elements of a constant.', span);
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
