import type { Universe } from '../../../kernel/multiset.ts';
import { printElement } from '../../../kernel/print.ts';
import type { Span } from '../../../language/errors.ts';
import { memberName } from '../../../language/set.ts';
import type { Model } from '../../../language/syntax.ts';
import { tokenize } from '../../../language/tokens.ts';
import { declaredNames } from '../../../language/declared.ts';
import { universeSpan } from '../editor/universeSpan.ts';
import { DECLARATIONS } from './examples.ts';

/** The user's name for each letter of the examples. */
export type Renaming = Readonly<Record<string, string | undefined>>;

/** A field's new text, and where the example is in it. */
export interface Insertion {
  readonly text: string;
  readonly span: Span;
}

const LETTER = /\b[A-Za-z]\b/g;
const INDICES = ['i', 'j', 'e', 'V'];

export function withNames(example: string, names: Renaming): string {
  return example.replace(LETTER, (letter) => names[letter] ?? letter);
}

/** The first of `letter`, `letter2`, `letter3`… that will do. */
function firstName(letter: string, isFree: (name: string) => boolean): string {
  for (let count = 1; ; count++) {
    const name = count === 1 ? letter : `${letter}${count}`;
    if (isFree(name)) return name;
  }
}

function elementsAndIndices({ elements }: Universe, declared: readonly string[]): Renaming {
  const [a = '1', b = a] = elements.map(printElement);
  const isFree = (name: string): boolean => !elements.includes(name) && !declared.includes(name);
  return { a, b, ...Object.fromEntries(INDICES.map((letter) => [letter, firstName(letter, isFree)])) };
}

export function namesForSet(universe: Universe): Renaming {
  const X = memberName(universe);
  const names = elementsAndIndices(universe, [X]);
  return { ...names, X, Y: withNames('{a, b}', names) };
}

const linesOf = (text: string): string[] => text.split('\n').map((line) => line.trim());

/** A letter is declared under a new name, unless the model has that very declaration already. */
export function namesForModel(text: string, { universe, variables }: Model): Renaming {
  const words = new Set(Array.from(tokenize(text), (token) => token.text));
  const lines = new Set(linesOf(text));
  const names = { ...elementsAndIndices(universe, [...variables, ...declaredNames(text).keys()]) };
  for (const [letter, declaration] of Object.entries(DECLARATIONS))
    names[letter] = firstName(letter, (name) =>
      words.has(name)
        ? lines.has(withNames(declaration, { ...names, [letter]: name }))
        : !universe.elements.includes(name),
    );
  const [X = names.X, Y = names.Y] = variables;
  return { ...names, X, Y };
}

const OBJECTIVE = /^[ \t]*(?:solve )?m(?:in|ax)imi[sz]e\b(?:.*[-+*,][ \t]*\n)*.*/im;

const commentedOut = (lines: string): string => lines.replace(/^/gm, '# ');

/** The letters of an example, and of the declarations that they need. */
function lettersIn(example: string): string[] {
  const letters = example.match(LETTER) ?? [];
  return letters.flatMap((letter) => DECLARATIONS[letter]?.match(LETTER) ?? []);
}

/** The model with an example added, after any declarations that it needs. */
export function withExample(text: string, model: Model, example: string): Insertion {
  const names = namesForModel(text, model);
  const line = withNames(example, names);
  const declared = declaredNames(text);
  const needed = Object.keys(DECLARATIONS)
    .filter((letter) => lettersIn(example).includes(letter))
    .filter((letter) => !declared.has(names[letter]!.split('[')[0]))
    .map((letter) => withNames(DECLARATIONS[letter], names));
  const at = (before: string, after: string): Insertion => ({
    text: before + line + after,
    span: { from: before.length, to: before.length + line.length },
  });

  const present = `\n${text}\n`.indexOf(`\n${line}\n`);
  if (present >= 0) return at(text.slice(0, present), text.slice(present + line.length));
  // A model has one universe and at most one objective, so a new one takes the old one's place.
  if (universeSpan(line)) {
    const { from, to } = universeSpan(text) ?? { from: 0, to: 0 };
    const [old, rest] = [text.slice(from, to), text.slice(to).replace(/^[ \t]*;[ \t]*(?=\S)/, '\n')];
    return at('', `\n${text.slice(0, from)}${old && commentedOut(old)}${rest}`);
  }
  const commented = OBJECTIVE.test(line) ? text.replace(OBJECTIVE, commentedOut) : text;
  const above = [commented.trimEnd(), ...needed.filter((each) => each !== line)].filter(Boolean);
  return at(above.map((each) => `${each}\n`).join(''), '\n');
}
