import { recentCache } from '../../kernel/cache.ts';

/** A stretch of a text that is all prose or all notation. */
export interface Part {
  readonly text: string;
  readonly isNotation: boolean;
}

const QUOTED = /"(?:\\.|[^"\\])*"|“[^”]*”/u;
/** The closing bracket may be missing, since long notation is cut short. */
const BRACKETED = /\{(?:"[^"]*"|\{[^{}]*\}|[^{}"])*\}?|⟨[^⟩]*⟩?|\[[^\]]*\]|‖[^‖]*‖|\|\|[^|]*\|\||\|[^|]*\|/u;
const CALL = /[\p{L}\d_]+\((?:\([^()]*\)|[^()])*\)/u;
const NUMBER = /(?:Def\.\s)?\d+(?:(?:[.,]|\.\.)\d+)*/u;
const SIGN = /[\p{Sm}∅*^⁰¹²³⁴-⁹]/u;
const WORD = /[’']?[\p{L}_][\p{L}\p{M}\d_]*(?:-(?:co)?lex\b)?/u;
const NOTATION = [QUOTED, BRACKETED, CALL, NUMBER, SIGN].map(({ source }) => source).join('|');

/** A name of several words is one token. */
function tokenPattern(names: readonly string[]): RegExp {
  const long = names
    .filter((name) => /\S[\s-]+\S/.test(name))
    .map((name) => `${name.replace(/[$()*+./?[\\\]^{|}]/g, '\\$&')}(?!\\p{L})`);
  return new RegExp(`(${[...long, NOTATION].join('|')})|${WORD.source}|\\s+|.`, 'gu');
}

/** One letter that is no English word, capitals such as LVL, a name such as B1, an order's name, or an operator's. */
const SYMBOLIC_WORD = /^(?![aAI]$)\p{L}$|^\p{Lu}{2,}$|[\d_]|(^|-)(co)?lex$|^(Lexbounds|mod|div|occ)$/u;
const OPERATOR = /[=≠<>≤≥⊆⊂⊇⊃∈∉∩∪⊎∖△⪯≺⪰≻]/;
const CONNECTIVE = /^[\s()]*((and|or|not)[\s()]+)+$/;

let names: ReadonlySet<string> = new Set();
let tokens = tokenPattern([]);
/** Every render splits its texts, and most of them are the same as before. */
const TEXTS_KEPT = 2000;
let cache = recentCache<readonly Part[]>(TEXTS_KEPT);

/** Says what the user has named things. A name such as "red" cannot be told from prose by its look. */
export function declareNames(declared: readonly string[]): void {
  if (declared.length === names.size && declared.every((name) => names.has(name))) return;
  [names, tokens, cache] = [new Set(declared), tokenPattern(declared), recentCache(TEXTS_KEPT)];
}

function isNotationWord(word: string, before: string, after: string): boolean {
  if (OPERATOR.test(before + after)) return /^[\p{L}_]/u.test(word) && !/^(and|or|not)$/.test(word);
  // Before another word, "a" is taken for the article.
  if (word === 'a' || word === 'A') return !/\p{L}|\d/u.test(after) || (word === 'A' && names.has(word));
  return SYMBOLIC_WORD.test(word) || names.has(word);
}

/** Whether the text between two pieces of notation makes them one formula. */
function joins(left: string, gap: string, right: string): boolean {
  if (/^[\s-]*$/.test(gap)) return true;
  if (/^[\s()]*$/.test(gap)) return OPERATOR.test(left.at(-1)! + right[0]);
  return CONNECTIVE.test(gap) && OPERATOR.test(left) && OPERATOR.test(right);
}

function partsOf(text: string): Part[] {
  const parts: Part[] = [];
  for (const { 0: token, 1: notation, index } of text.matchAll(tokens)) {
    const before = text.slice(0, index).trimEnd().slice(-1);
    const after = text
      .slice(index + token.length)
      .trimStart()
      .slice(0, 1);
    const isNotation = notation !== undefined || isNotationWord(token, before, after);
    const last = parts.at(-1);
    if (last?.isNotation === isNotation) parts[parts.length - 1] = { text: last.text + token, isNotation };
    else parts.push({ text: token, isNotation });
  }
  return parts;
}

function joined(parts: readonly Part[]): Part[] {
  const result: Part[] = [];
  for (const [i, part] of parts.entries()) {
    // The test is of the neighbouring piece. Rereading the whole formula so far would take quadratic time.
    if (part.isNotation && i >= 2 && joins(parts[i - 2].text, parts[i - 1].text, part.text)) {
      const [left, gap] = result.splice(-2);
      result.push({ text: left.text + gap.text + part.text, isNotation: true });
    } else result.push(part);
  }
  return result;
}

function split(text: string): readonly Part[] {
  if (!/\p{L}/u.test(text) || names.has(text.trim())) return [{ text, isNotation: true }];
  // The first pass makes whole comparisons, so that the second can see them on both sides of "and".
  const parts = joined(joined(partsOf(text)));
  const hasProse = parts.some((part) => !part.isNotation && /\p{L}/u.test(part.text));
  return hasProse ? parts : [{ text, isNotation: true }];
}

/** Cuts a text into prose, which may be translated, and notation. Numbers are notation, as translators alter them. */
export function splitNotation(text: string): readonly Part[] {
  return cache(text, () => split(text));
}

export function hasNotation(text: string): boolean {
  return splitNotation(text).some(({ isNotation }) => isNotation);
}
