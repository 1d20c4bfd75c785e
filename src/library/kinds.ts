import type { Multiset } from '../kernel/multiset.ts';
import { STRATEGY_CHOICES } from '../solver/strategy.ts';
import { isObject, kind, objectWith, oneOf, optional } from './arguments.ts';

// The kinds of argument that the library's functions take.

const isString = (value: unknown): value is string => typeof value === 'string';

const isArrayOf = (value: unknown, accepts: (item: unknown) => boolean): value is unknown[] =>
  Array.isArray(value) && value.every(accepts);

const isVector = (value: unknown): value is Multiset =>
  (Array.isArray(value) || ArrayBuffer.isView(value)) &&
  (value as unknown[]).every((count) => typeof count === 'number');

function isUniverse(value: unknown): boolean {
  return (
    isObject(value) &&
    isArrayOf(value.elements, isString) &&
    isVector(value.counts) &&
    value.counts.every((count) => Number.isInteger(count) && count >= 0) &&
    value.counts.length === value.elements.length
  );
}

export const TEXT = kind('a string in the notation', isString);
export const ORDER = kind('the name or definition of an order, such as "LL"', isString);
export const REPRESENTATION = kind('the name of a representation, such as "LL" or "SB"', isString);
export const MULTISET = kind('an array of counts, as parseMultiset gives', isVector);
export const UNIVERSE = kind('a universe, as parseUniverse gives', isUniverse);
/** Printing needs only a universe's elements. */
export const ELEMENTS = kind(
  'a universe, as parseUniverse gives',
  (value) => isObject(value) && isArrayOf(value.elements, isString),
);
export const MODEL = kind(
  'a model, as parseModel gives',
  (value) =>
    isObject(value) &&
    isUniverse(value.universe) &&
    isArrayOf(value.variables, isString) &&
    isArrayOf(value.constraints, isObject),
);

export const NUMBER = kind('a number', (value) => typeof value === 'number' && !Number.isNaN(value));
export const INTEGER = kind('an integer', Number.isSafeInteger);
export const RANK = kind('a bigint', (value) => typeof value === 'bigint' || Number.isInteger(value));
export const CALLBACK = kind('a function', (value) => typeof value === 'function');

export const MODE = oneOf('first', 'all', 'best', 'optima');

/** The options that say how a search runs. */
export const STRATEGY = {
  propagation: optional(oneOf(...STRATEGY_CHOICES.propagation)),
  variables: optional(oneOf(...STRATEGY_CHOICES.variables)),
  values: optional(oneOf(...STRATEGY_CHOICES.values)),
};

export const RACER = objectWith({ representation: REPRESENTATION, ...STRATEGY });

export const QUESTION = objectWith({
  notion: oneOf('expressiveness', 'compactness'),
  fixed: oneOf('none', 'cardinality', 'variety', 'both'),
  over: oneOf('all', 'ranges'),
});
