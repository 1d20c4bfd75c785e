import { printElement } from '../../kernel/print.ts';
import type { Cursor } from '../cursor.ts';
import { quote, type Span } from '../errors.ts';
import { ofKind, replacement, type Suggestion } from '../fixes.ts';
import { plainText } from '../spellings.ts';
import { bodyOf, rewriting } from './body.ts';
import { commentBehind } from './comments.ts';
import { likelyReadings } from './counts.ts';
import { raisedDigitDoubt, withoutDeadQuote } from './deadKeys.ts';
import { reverseArrowFixes } from './reverseArrow.ts';

// Likely meanings of text that cannot be read, beyond those that the parser names where it fails.

/** How far from an error a misspelling is looked for, in characters. */
const REACH = 80;

/** What other languages and keyboards write, and what this notation does. `$1` and `$2` are groups. */
const RESPELLINGS: readonly (readonly [RegExp, ...string[]])[] = [
  [/=</g, '<='],
  [/(?<!<)=>/g, '>=', '->'],
  [/<=>|\biff\b/g, '<->'],
  [/([^\s↔]*) *↔ */g, '$1 ↔ '],
  [/=!|\/=|~=|˜=|=\/=|!==/g, '!='],
  [/===|:=/g, '='],
  [/ *&& */g, ' and '],
  [/ *\/ */g, ' div '],
  [/[!~˜](?=[(\s])/g, 'not '],
  [/(?<=\S )[Uu](?= \S)/g, '∪'],
  [/(?<=\S )n(?= \S)/g, '∩'],
  [/\\( |(?=[A-Z]\b))/g, '∖$1'],
  [/[Øø]/g, '∅'],
  [/[\^ˆ]{2,}|[˄‸⌃]| \u0302/g, '^'],
  [/[\^ˆ]([⁰¹²³⁴-⁹]+)/g, '$1'],
  [/(?:``|´´|[´`¨˝])([^´`¨˝'"{[\n]+)(?:''|``|´´|[´`¨˝'"])/g, '"$1"'],
  [/(?<=[}\]⟩∅]),? +and +/g, ', '],
  [/[([]([^()[\]\n]*)[)\]]/g, '{$1}'],
  [/[<⟨]([^<>⟨⟩\n]*)[>⟩]/g, '{$1}', '⟨$1⟩'],
  [/\b(?:collections\.Counter|list(?=\())/g, 'Counter'],
  [/\bbool2int\(/g, '1 * ('],
  [/\b(sum|min|max|forall|exists)\(\[?(.+?) (?:\||for) (\w[\w, ]* in [^)\]]+)\]?\)/g, '$1($3)($2)'],
  [/\bvar +int +(\w+ +in\b)/g, 'int $1'],
  [/\bfor(?: ?each| all| every)? +(\w[\w, ]* in [^:\n]+?) *: *([^;\n#%]*[^\s;#%])/gi, 'forall($1)($2)'],
  [/\b(?:symmetry_breaking|redundant|implied)_constraint\(/g, '('],
  [
    /(?<=(?:=|[⊆⊂⊇⊃∩∪∖△]|\b(?:subset|subseteq|superset|union|intersect|diff|symdiff)) *)(\w+)\.\.(\w+(?: *[-+] *\w+)?)/g,
    '{$1..$2}',
  ],
  [
    /(?<=^|[;\n] *|constraint +)if +((?:(?!->).)+?) +then +((?:(?!endif|->).)+?)(?: +endif)?(?= *(?:[;\n]|$))/g,
    '$1 -> $2',
  ],
  [/\bif +(.+?) +then +(.+?) +endif/g, '(($1) -> ($2))'],
  [/\|(\|[^|]+\| *- *\|[^|]+\|)\|/g, 'abs($1)'],
  [/([\p{L}\d]+)['´′]/gu, '¬$1'],
];

/** The kinds of suggestion that rewrite an expression of MiniZinc and keep its meaning. */
export const EXACT_REWRITINGS = [
  '1 * (',
  '$1($3)($2)',
  '(',
  '{$1..$2}',
  '$1 -> $2',
  '(($1) -> ($2))',
  'reverse arrow',
  'all_different',
  'let',
];

function respellings({ text }: Cursor, error: Span): Suggestion[] {
  const start = Math.max(0, error.from - REACH);
  const near = plainText(text.slice(start, error.from + REACH));
  const at = error.from - start;
  const touches = ({ 0: typed, index }: RegExpExecArray): boolean =>
    index <= at && at <= index + typed.length;
  const spanOf = ({ 0: typed, index }: RegExpExecArray): Span => ({
    from: start + index,
    to: start + index + typed.length,
  });
  const respelled = RESPELLINGS.flatMap(([pattern, ...spellings]) => {
    const match = [...near.matchAll(pattern)].findLast(touches);
    return match
      ? spellings.map((spelling) => {
          const insert = spelling.replace(/\$(\d)/g, (_, group: string) => match[Number(group)]);
          return ofKind(spelling, replacement(spanOf(match), insert, `Write ${quote(insert.trim())}`));
        })
      : [];
  });
  const quoted = [...near.matchAll(/\p{L}[^,;{}[\]"'\n]*["']/gu)].find(touches);
  const name = quoted && withoutDeadQuote(quoted[0]);
  return name
    ? [ofKind('dead quote', replacement(spanOf(quoted), printElement(name))), ...respelled]
    : respelled;
}

/** The readings of the innermost multiset around an error that has any. */
function multisetReadings(cursor: Cursor, error: Span): Suggestion[] {
  const starts = [...cursor.multisets.values()].filter(
    ({ index }) => cursor.tokenAt(index).from <= error.from,
  );
  for (const start of starts.slice(-4).reverse()) {
    const body = bodyOf(cursor, start);
    if (!body || body.span.to < error.from) continue;
    const plain = (text: string): string => text.replace(/[\s,]+/g, ' ');
    const readings = likelyReadings(body).filter(
      (items) => plain(items.join()) !== plain(cursor.source(body.span)),
    );
    if (readings.length > 0)
      return readings.map((items, i) => ofKind(`reading ${i}`, rewriting(body, items)));
  }
  return [];
}

export function suggestionsFor(cursor: Cursor, error: Span): Suggestion[] {
  const comment = commentBehind(cursor, error)?.suggest() ?? [];
  const respelled = respellings(cursor, error);
  const isDeadQuote = respelled.some(({ kind }) => kind === 'dead quote' || kind === '"$1"');
  if (isDeadQuote) return respelled;
  const raised = [...cursor.multisets.values()].slice(-1).flatMap((start) => {
    const body = bodyOf(cursor, start);
    return (
      (body &&
        raisedDigitDoubt(body)
          ?.suggest()
          .map((each) => ofKind('raised', each))
          .slice(0, 1)) ??
      []
    );
  });
  const ranges = cursor.suggestions.filter(({ kind }) => kind === 'range');
  return [
    ...comment,
    ...raised,
    ...ranges,
    ...multisetReadings(cursor, error),
    ...cursor.suggestions,
    ...respelled,
    ...reverseArrowFixes(cursor),
  ];
}

/** Suggestions that drop some of the text, for when no other can be read. */
export function lastResorts({ text }: Cursor, error: Span): Suggestion[] {
  const stray = text.slice(error.from, error.to);
  const removal = ofKind(stray, replacement(error, '', `Remove ${quote(stray)}`));
  const joinsDigits = /^\d\d$/.test(text.charAt(error.from - 1) + text.charAt(error.to));
  // A multiset pasted with the words or the code around it.
  const [from, to] = [
    text.search(/[{[⟨⦃]/),
    Math.max(...['}', ']', '⟩', '⦄'].map((closer) => text.lastIndexOf(closer))) + 1,
  ];
  const inner = text.slice(from, to);
  const isWrapped =
    from >= 0 &&
    from < to &&
    !/\n./.test(text.slice(0, from) + text.slice(to)) &&
    !/[=|‖⊆]/.test(text.slice(to));
  return [
    ...(/^[^\p{L}\p{N}\s]{1,3}$/u.test(stray) && !joinsDigits ? [removal] : []),
    ...(isWrapped ? [replacement({ from: 0, to: text.length }, inner, `Keep only ${quote(inner)}`)] : []),
  ];
}
