import type { Cursor } from './cursor.ts';
import type { IntegerConstant } from './constants.ts';
import { Declarations } from './declarations.ts';
import { attempt, InputError, quote, type Span } from './errors.ts';
import { ExpressionReader } from './expression.ts';
import { ofKind, replacement } from './fixes.ts';
import { membershipTokens } from './grammar/membership.ts';
import { preconditionsOf } from './grammar/partial.ts';
import { numberBuilder } from './grammar/phrases.ts';
import { bracketStep } from './grammar/reading.ts';
import { checkTree } from './grammar/treeLimits.ts';
import { LIMITS, TOO_MANY_CONSTRAINTS } from './limits.ts';
import { printExpression } from './print.ts';
import { readText } from './read.ts';
import type { Scope } from './scope.ts';
import { INFIX_WORDS, OPERATOR_WORDS } from './spellings.ts';
import { scopeOf, type Condition, type Constraint, type Model, type Objective } from './syntax.ts';
import { splitterOf } from './typing.ts';

const OBJECTIVE = /^m(in|ax)imi[sz]e$/;

function endStatement(cursor: Cursor): void {
  cursor.skipPunctuation();
  if (cursor.atLineEnd() || cursor.accept(';')) return;
  const comma = { from: cursor.peek().from, to: cursor.peek(1).from };
  const newLine = ofKind('line', replacement(comma, '\n', 'Start a new line'));
  cursor.unexpected('an operator or the end of the line', ...(cursor.symbol() === ',' ? [newLine] : []));
}

function skipToStatement(cursor: Cursor): boolean {
  do cursor.skipNewlines();
  while (cursor.accept(';'));
  return cursor.peek().kind !== 'end';
}

/** Whether the line just read cannot go on into the next. */
function endsInOperand(cursor: Cursor): boolean {
  const word = cursor.word(-1);
  return word
    ? !OPERATOR_WORDS.has(word) && !INFIX_WORDS.has(word) && word !== 'constraint'
    : /^[|‖})\]⟩∅]$/.test(cursor.symbol(-1));
}

/** “let” and “int” can be names too, so they declare only where a name follows. */
function declarationAhead(cursor: Cursor): string | undefined {
  const [keyword, next] = [cursor.word(), cursor.word(1)];
  const isFollowedByName =
    /^\D/.test(next) &&
    !OPERATOR_WORDS.has(next) &&
    !(INFIX_WORDS.has(next) && !/^(=|in|,|\[)$/.test(cursor.peek(2).text));
  return /^(universe|var)$/.test(keyword) || (/^(let|int)$/.test(keyword) && isFollowedByName)
    ? keyword
    : undefined;
}

/** Fails if the declaration with an error names a constant that is defined only below it. */
function refuseLateConstant(cursor: Cursor, start: number, error: Span): void {
  const { from } = cursor.tokenAt(start);
  const below = Array.from(cursor.text.matchAll(/^let +(\S+) *=[^;\r\n]*;?/gm)).filter(
    ({ index }) => index > from,
  );
  const words = cursor.text.slice(error.from, Math.max(error.to, cursor.peek(-1).to)).split(/[^\p{L}\d_]/u);
  const late = below.find(([, name]) => words.includes(name));
  if (!late) return;
  const { 0: line, 1: name, index } = late;
  const edits = [
    { from, to: from, insert: `${line}\n` },
    { from: index - 1, to: index + line.length, insert: '' },
  ];
  cursor.fail(`${quote(name)} is defined below, but it is needed here.`, error, {
    label: 'Move it up',
    edits,
    kind: 'let',
  });
}

/**
 * A pass of its own, so that a declaration may stand below a constraint that uses it. Returns a map from the
 * token where each declaration starts to the token after it.
 */
function readDeclarations(cursor: Cursor, declarations: Declarations): Map<number, number> {
  const extents = new Map<number, number>();
  let [brackets, statements] = [0, 0];
  while (skipToStatement(cursor)) {
    const [start, first] = [cursor.index, cursor.peek()];
    const keyword = brackets > 0 ? undefined : declarationAhead(cursor);
    if (!keyword) {
      for (; !cursor.atLineEnd() && !(brackets <= 0 && cursor.symbol() === ';'); cursor.next()) {
        brackets += bracketStep(cursor.peek());
        // Brackets are refused here only at twice the limit, where the second pass is sure to refuse them too.
        cursor.checkDepth(brackets - LIMITS.nesting);
      }
      // A line that starts with a bracket or a connective may only go on from the one above.
      const isNew =
        !/^[∧∨→↔)]$/.test(first.text) && !(first.text === '(' && cursor.tokenAt(start - 2).text === ')');
      // One extra statement is allowed for the objective. The second pass counts constraints exactly.
      if (brackets === 0 && isNew && endsInOperand(cursor) && ++statements > LIMITS.constraints + 1)
        cursor.fail(TOO_MANY_CONSTRAINTS, first);
      continue;
    }
    if (keyword === 'universe' && declarations.scope.given) cursor.fail('The universe is given twice.');
    cursor.next();
    const error = attempt(() => declarations.read(keyword));
    if (error instanceof InputError) {
      refuseLateConstant(cursor, start, error.span);
      throw error;
    }
    declarations.scope.declarationsEnd = cursor.peek(-1).to;
    if (cursor.peek(-1).kind !== 'newline') endStatement(cursor);
    extents.set(start, cursor.index);
  }
  return extents;
}

/** Skips MiniZinc's “constraint”, unless the word is an element or a name here. */
function skipConstraintWord(cursor: Cursor, scope: Scope): void {
  if (cursor.word() !== 'constraint' || membershipTokens(cursor, 1) > 0) return;
  const startsOperand = cursor.word(1)
    ? cursor.word(1) === 'not' || !OPERATOR_WORDS.has(cursor.word(1))
    : /^[(|‖{⟨∅¬]?$/.test(cursor.symbol(1));
  if (!startsOperand && scope.declared(cursor.peek().text)) return;
  cursor.next();
  cursor.skipNewlines();
}

export function readModel(cursor: Cursor): Model {
  cursor.isModel = true;
  const declarations = new Declarations(cursor);
  const extents = readDeclarations(cursor, declarations);
  const { scope, variables, integers } = declarations;
  const universe = declarations.finish();
  Object.assign(cursor, { universe, declared: scope.declared, index: 0 });

  const constraints: Constraint[] = [];
  let objective: Objective | undefined;
  let hasGoal = false;
  // Every statement is read, and all the cases are counted, before any is built.
  const counters: (() => void)[] = [];
  const builders: (() => void)[] = [];
  // The conditions that keep variable indices in range. Each is stated once, after the first statement that needs it.
  const required = new Map<string, Condition>();
  const stated = new Set<string>();
  const addRequirement = (condition: Condition): void =>
    void required.set(printExpression(condition, { universe, variables, integers }), condition);
  const reader = new ExpressionReader(cursor, scope, counters, addRequirement);

  function add(condition: Condition, span: Span): void {
    if (constraints.length === LIMITS.constraints) cursor.fail(TOO_MANY_CONSTRAINTS, span);
    checkTree(reader, condition, span);
    const indices = cursor.describeCase();
    constraints.push({ condition, scope: scopeOf(condition), span, ...(indices && { indices }) });
  }

  function addRequired(span: Span): void {
    for (const [key, condition] of required) if (!stated.has(key)) add(condition, span);
    for (const key of required.keys()) stated.add(key);
    required.clear();
  }

  function readGoal(): void {
    if (hasGoal) cursor.fail('A model has one objective at most, and this is a second.');
    hasGoal = true;
    if (cursor.word() === 'solve') cursor.next();
    const word = cursor.next().text.toLowerCase();
    if (word === 'satisfy') return;
    const phrase = reader.statement();
    const build = numberBuilder(reader, phrase);
    builders.push(() => {
      objective = {
        sense: word.startsWith('min') ? 'minimize' : 'maximize',
        term: build(),
        span: phrase.span,
      };
      checkTree(reader, objective.term, phrase.span);
      preconditionsOf(reader, [objective.term]).forEach(addRequirement);
      addRequired(phrase.span);
    });
  }

  while (skipToStatement(cursor)) {
    const declarationEnd = extents.get(cursor.index);
    if (declarationEnd !== undefined) {
      cursor.index = declarationEnd;
      continue;
    }
    const solves =
      cursor.word() === 'solve' && (cursor.word(1) === 'satisfy' || OBJECTIVE.test(cursor.word(1)));
    if (solves || OBJECTIVE.test(cursor.word())) {
      readGoal();
      endStatement(cursor);
      continue;
    }
    skipConstraintWord(cursor, scope);
    const phrase = reader.statement();
    endStatement(cursor);
    const [split, { span }] = [splitterOf(cursor, phrase), phrase];
    builders.push(() => {
      split((condition) => add(condition, span));
      addRequired(span);
    });
  }
  for (const run of [...counters, ...builders]) run();
  return {
    universe,
    variables,
    ...(integers.length > 0 && { integers }),
    constraints,
    ...(objective && { objective }),
  };
}

export function parseModel(text: string): Model {
  return readText(text, readModel);
}

/** A model's integer constants, in the order of its text. Only the declarations have to be readable. */
export function integerConstants(text: string): readonly IntegerConstant[] {
  return readText(text, (cursor) => {
    const declarations = new Declarations(cursor);
    readDeclarations(cursor, declarations);
    return declarations.integerConstants;
  });
}
