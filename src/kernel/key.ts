import { integerEvaluator, type Evaluator } from './evaluate.ts';
import type { IntegerTerm } from './expression.ts';
import { cardinality, variety, type Multiset, type Universe } from './multiset.ts';

/** The two keys that a box bounds and that the counting tables track. */
export type BoxKey = 'length' | 'variety';

/** An integer function of a multiset, where smaller comes first. Keys are plain data, so workers can be sent them. */
export type Key = BoxKey | `-${BoxKey}` | ComputedKey;

export interface ComputedKey {
  /** The expression as it is written, such as `sum(x)`. */
  readonly name: string;
  /** Variable 0 stands for the multiset. */
  readonly term: IntegerTerm;
  readonly universe: Universe;
}

const evaluators = new WeakMap<ComputedKey, Evaluator<number>>();

/** Evaluates a key's term, or a part of it, on a list that holds the one multiset. */
export function keyEvaluator(term: IntegerTerm, universe: Universe): Evaluator<number> {
  return integerEvaluator(term, universe, () => {
    throw new RangeError('A key cannot compare positions.');
  });
}

export function keyValue(key: Key, multiset: Multiset): number {
  if (key === 'length') return cardinality(multiset);
  if (key === 'variety') return variety(multiset);
  if (typeof key === 'string') return 0 - (key === '-length' ? cardinality(multiset) : variety(multiset));
  let evaluate = evaluators.get(key);
  if (!evaluate) evaluators.set(key, (evaluate = keyEvaluator(key.term, key.universe)));
  // Adding 0 turns -0 into 0.
  return evaluate([multiset]) + 0;
}

export function keyName(key: Key): string {
  return typeof key === 'object' ? key.name : key;
}

/** A key without its minus sign, and whether it had one. */
export function unsigned(key: Key): { readonly on: BoxKey | ComputedKey; readonly descending: boolean } {
  if (key === '-length') return { on: 'length', descending: true };
  if (key === '-variety') return { on: 'variety', descending: true };
  return { on: key, descending: false };
}
