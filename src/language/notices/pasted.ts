import { attempt, InputError, quote, type Span } from '../errors.ts';
import { applyEdits, type Doubt, type Edit, type Suggestion } from '../fixes.ts';
import { parseModel } from '../model.ts';
import { OPERATOR_WORDS, RESERVED_WORDS } from '../spellings.ts';
import { tokenize } from '../tokens.ts';
import { EXACT_REWRITINGS } from './errors.ts';
import {
  inBraces,
  inOurNotation,
  parseDeclaration,
  UNBOUNDED,
  type PastedDeclaration,
} from './pastedDeclarations.ts';
import { annotationsIn, statementsIn, type PastedStatement } from './pastedStatements.ts';

// A model pasted from MiniZinc. Its declarations are not read, so one fix rewrites them all.

interface Declared extends PastedDeclaration {
  readonly statement: PastedStatement;
}

/** Each declaration is compared with every statement, which must fit between keystrokes. */
const MOST_DECLARATIONS = 1000;
/** Every error is checked for MiniZinc, so a text of more characters than this is spared the second reading. */
const LONGEST_TEXT = 20_000;

const QUOTED_OR_COMMENT = /"(?:[^"\\\n]|\\.)*"|%.*|\/\*[^]*?(?:\*\/( *\r?\n)?|$)/g;
const isBlockComment = (part: string): boolean => part.startsWith('/*') && part.includes('*/', 2);

/** The same offsets, with each block comment as spaces. */
function blankComments(text: string): string {
  return text.replace(QUOTED_OR_COMMENT, (part) =>
    isBlockComment(part) ? part.replace(/[^\r\n]/g, ' ') : part,
  );
}

function withLineComments(text: string): string {
  return text.replace(QUOTED_OR_COMMENT, (part) =>
    isBlockComment(part)
      ? `${part
          .trimEnd()
          .slice(2, -2)
          .trim()
          .replace(/^[ *]*/gm, '% ')}\n`
      : part,
  );
}

const isDropped = ({ plain }: PastedStatement): boolean => /^(include ?"|output ?(\(|\[|show\b))/.test(plain);

const isEnum = ({ plain }: PastedStatement): boolean => /^enum [\p{L}_][\p{L}\d_]*( ?=|$)/u.test(plain);

function enumDoubt({ tokens, plain }: PastedStatement): Doubt {
  const names = /= ?(\{[^{}]{1,40}\})$/.exec(plain)?.[1] ?? '{Ann, Bob}';
  return {
    span: tokens[0],
    reason: `The notation has no “enum”. Names go in the universe, as in ${quote(`universe ${names}`)}.`,
    suggest: () => [],
  };
}

function declarationsIn(statements: readonly PastedStatement[]): Declared[] {
  return statements.flatMap((statement) => {
    const declaration = parseDeclaration(statement.plain);
    return declaration ? [{ ...declaration, statement }] : [];
  });
}

/** MiniZinc lets a model name something U or Universe. */
function withFreeNames(text: string): string {
  const taken = declarationsIn(statementsIn(text))
    .map(({ name }) => name)
    .filter(
      (name) =>
        name === 'U' || OPERATOR_WORDS.has(name.toLowerCase()) || RESERVED_WORDS.includes(name.toLowerCase()),
    );
  const uses = [...tokenize(text)].filter((token) => token.kind === 'word' && taken.includes(token.text));
  return applyEdits(
    text,
    uses.map(({ to }) => ({ from: to, to, insert: '_' })),
  );
}

/** The universe that holds every set, as one of their domains if there is such a one, and where it can stand. */
function universeFor(declarations: readonly Declared[]): { domain: string; before?: Declared } {
  const constants = declarations
    .filter(({ isVariable, value }) => !isVariable && !value?.includes('{'))
    .map((each) => inOurNotation(each)[0]);
  const sets = declarations.flatMap((declaration) => {
    const { isSet, isVariable, domain, value = '' } = declaration;
    // A variable whose domain is a named set of elements needs no more than that set does.
    const isListed = declarations.some(({ name, value: set }) => name === domain && set?.startsWith('{'));
    const domains = !isSet ? [] : !isVariable ? (value.match(/\{[^{}]*\}/g) ?? []) : isListed ? [] : [domain];
    return domains.filter((each) => each !== 'int').map((each) => ({ domain: each, before: declaration }));
  });
  const distinct = [...new Map(sets.toReversed().map((set) => [set.domain, set])).values()].toReversed();
  if (distinct.length <= 1) return distinct[0] ?? { domain: '{}' };
  const elements = distinct.map(({ domain }) => {
    const model = attempt(() => parseModel([...constants, `universe ${inBraces(domain)}`].join('\n')));
    return model instanceof InputError ? [] : model.universe.elements;
  });
  const all = [...new Set(elements.flat())];
  const widest = distinct.find(({ before }, i) => before.isVariable && elements[i].length === all.length);
  return widest ?? { domain: `{${all.toSorted((a, b) => Number(a) - Number(b)).join(', ')}}` };
}

/** Lists here are numbered from 1, so an array of constants with other indices has no form that means the same. */
function startsAtOne(indices: string, declarations: readonly Declared[]): boolean {
  return indices.split(',').every((set) => {
    const range = declarations.find(({ name }) => name === set.trim())?.value ?? set.trim();
    return /^(int$|1 ?\.\.)/.test(range);
  });
}

/** A constant may get its value from a later statement, as from a data file. */
function withAssignments(statements: readonly PastedStatement[]): {
  declarations: Declared[];
  assignments: PastedStatement[];
} {
  const assignments: PastedStatement[] = [];
  const declarations = declarationsIn(statements).map((declaration) => {
    if (declaration.isVariable || declaration.value) return declaration;
    const assignment = statements.find(
      ({ tokens }) => tokens[0].text === declaration.name && tokens[1]?.text === '=',
    );
    if (assignment) assignments.push(assignment);
    return { ...declaration, value: assignment?.plain.replace(/^[^=]*= ?/, '') };
  });
  return { declarations, assignments };
}

function removal(text: string, { from, end }: PastedStatement): Edit {
  const isWholeLine = from === 0 || /[\r\n]/.test(text[from - 1]);
  return {
    from,
    to: end + (isWholeLine ? /^ *(\r?\n)?/.exec(text.slice(end, end + 80))![0].length : 0),
    insert: '',
  };
}

function rewrite(pasted: string): Suggestion[] {
  const text = withFreeNames(withLineComments(pasted));
  const statements = statementsIn(text);
  const { declarations, assignments } = withAssignments(statements);
  const hasUniverse = statements.some(({ tokens }) => /^universe$/i.test(tokens[0].text));
  const universe = hasUniverse ? undefined : universeFor(declarations);
  const universeLine = universe ? `universe ${inBraces(universe.domain)};\n` : '';

  const edits = statements.flatMap((statement): Edit[] => {
    if (isDropped(statement) || assignments.includes(statement)) return [removal(text, statement)];
    const declaration = declarations.find((each) => each.statement === statement);
    if (declaration) {
      const lines = inOurNotation(declaration, universe?.domain).join(';\n');
      return [
        {
          from: statement.from,
          to: statement.to,
          insert: (universe?.before === declaration ? universeLine : '') + lines,
        },
      ];
    }
    // MiniZinc's “subset” allows equality.
    const inclusions = statement.tokens.filter(
      ({ kind, text: word }) => kind === 'word' && word === 'subset',
    );
    return [
      ...annotationsIn(statement.tokens).map((span) => ({ ...span, insert: '' })),
      ...(declarations.length > 0
        ? inclusions.map(({ from, to }) => ({ from, to, insert: 'subseteq' }))
        : []),
    ].sort((a, b) => a.from - b.from);
  });
  const mended =
    (universe?.before ? '' : universeLine) + applyEdits(text, edits).replace(/^(solve)\s+/gm, '$1 ');

  const unbounded = declarations.filter(
    ({ isVariable, isSet, domain }) => isVariable && !isSet && domain === 'int',
  );
  const bounds =
    unbounded.length > 0 ? `, with ${unbounded.map(({ name }) => name).join(', ')} in ${UNBOUNDED}` : '';
  const dropsSearch = statements.some(
    ({ tokens }) => tokens[0].text === 'solve' && annotationsIn(tokens).length > 0,
  );
  const label =
    edits.length === 1 && declarations.length === 1 && hasUniverse && !bounds
      ? `Write ${quote(edits[0].insert.replaceAll('\n', ' '))}`
      : `Rewrite all the MiniZinc${bounds}${dropsSearch ? ', dropping its search annotation' : ''}`;
  return [{ label, edits: [{ from: 0, to: pasted.length, insert: mended }], followedBy: EXACT_REWRITINGS }];
}

function reasonFor(
  statement: PastedStatement,
  declarations: readonly Declared[],
): { span: Span; reason: string } | null {
  const declaration = declarations.find((each) => each.statement === statement);
  if (declaration) {
    const { name, indices, isVariable, value } = declaration;
    const advice =
      !isVariable && indices && !startsAtOne(indices, declarations)
        ? `A list here is numbered from 1, so the indices of ${quote(name)} must change.`
        : `${!isVariable && !value ? 'It needs a value here. ' : ''}Write ${quote(inOurNotation(declaration)[0])}.`;
    return { span: statement, reason: `This declaration is MiniZinc’s. ${advice}` };
  }
  if (isDropped(statement))
    return {
      span: statement.tokens[0],
      reason: `The notation has no ${quote(statement.tokens[0].text)}, and needs none.`,
    };
  const [annotation] = annotationsIn(statement.tokens);
  return annotation ? { span: annotation, reason: 'The notation has no annotations.' } : null;
}

/** For a model that cannot be read: the first statement that only MiniZinc has, with the fix for all of them. */
export function pastedMiniZinc(text: string): Doubt | null {
  if (text.length > LONGEST_TEXT) return null;
  const statements = statementsIn(blankComments(text));
  if (declarationsIn(statements).length > MOST_DECLARATIONS) return null;
  const enumeration = statements.find(isEnum);
  if (enumeration) return enumDoubt(enumeration);
  const { declarations } = withAssignments(statements);
  // A declaration that no fix can mend comes first, since it keeps the fix from being offered.
  const stuck = declarations.find(
    ({ isVariable, indices, value }) =>
      !isVariable && (!value || (indices && !startsAtOne(indices, declarations))),
  );
  for (const statement of stuck ? [stuck.statement] : statements) {
    const found = reasonFor(statement, declarations);
    if (found) return { ...found, suggest: () => (stuck ? [] : rewrite(text)) };
  }
  return null;
}
