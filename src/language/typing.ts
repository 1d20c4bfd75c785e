import type { Range } from '../kernel/box.ts';
import type { Cursor } from './cursor.ts';
import { quote, type Span } from './errors.ts';
import { ofKind, replacement } from './fixes.ts';
import type { Condition, IntegerTerm, MultisetTerm } from './syntax.ts';

export interface Sorts {
  multiset: MultisetTerm;
  number: IntegerTerm;
  condition: Condition;
}

export type Sort = keyof Sorts;

/**
 * An expression that has been read. Its tree is built apart from the reading, since under a generator it is
 * built once for each case.
 */
export interface Phrase {
  readonly sort: Sort;
  readonly span: Span;
  readonly build: () => Sorts[Sort];
  /** Whether it has one value, whatever the variables' values and the order in use. */
  readonly isConstant: boolean;
  /** Whether it mentions an index or a named constant. If it is constant too, it is built as its value. */
  readonly isComputed?: boolean;
  /** The element's index in the universe, if the phrase is an element. */
  readonly element?: () => number;
  /** Its ends, if the phrase is a named range. */
  readonly range?: Range;
  /** Whether it is just one variable, such as X or B[i]. */
  readonly isVariable?: boolean;
  /** Gives the constraints that it becomes as a whole line, if there can be more than one. */
  readonly split?: (add: (condition: Condition) => void) => void;
}

const ADVICE: Record<string, (source: string) => string> = {
  'multiset as number': (source) => ` For its cardinality, write |${source}|.`,
  'number as multiset': (source) => (/^\d+$/.test(source) ? ` For the multiset, write {${source}}.` : ''),
  'element as multiset': (source) => ` For the multiset, write {${source}}.`,
  'multiset as condition': () => ' Relate it to something, with = or ⊆ for example.',
  'number as condition': () => ' Compare it with something, with = or ≤ for example.',
};

/** Checks a phrase's sort now, and returns what builds its tree. */
export function builderOf<Wanted extends Sort>(
  cursor: Cursor,
  phrase: Phrase,
  sort: Wanted,
): () => Sorts[Wanted] {
  if (phrase.sort === sort) return phrase.build as () => Sorts[Wanted];
  const source = cursor.source(phrase.span);
  const found = phrase.element ? 'element' : phrase.sort;
  const advice = source.length <= 40 ? (ADVICE[`${found} as ${sort}`]?.(source) ?? '') : '';
  const meant = /write (.*)\.$/s.exec(advice)?.[1];
  const label = sort === 'number' && meant ? `Take its cardinality, ${quote(meant)}` : undefined;
  return cursor.fail(
    `${quote(source)} is ${phrase.element ? 'an' : 'a'} ${found}, but a ${sort} is needed here.${advice}`,
    phrase.span,
    ...(meant ? [ofKind(sort, replacement(phrase.span, meant, label))] : []),
  );
}

export function expectSort<Wanted extends Sort>(cursor: Cursor, phrase: Phrase, sort: Wanted): Sorts[Wanted] {
  return builderOf(cursor, phrase, sort)();
}

/** Gives each constraint that a condition becomes as a whole line. */
export function splitterOf(cursor: Cursor, phrase: Phrase): NonNullable<Phrase['split']> {
  const build = builderOf(cursor, phrase, 'condition');
  return phrase.split ?? ((add) => add(build()));
}
