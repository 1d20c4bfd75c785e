import type { Multiset } from './multiset.ts';
import type { MultisetOperator } from './operators.ts';
import type { Order } from './order.ts';

// Expression trees. They are in the kernel because a key of an order is one.
// Operators take any number of operands, so a long sum is one wide node and never a deep tree.

export type MultisetTerm =
  | { readonly kind: 'variable'; readonly index: number }
  | { readonly kind: 'universe' }
  | { readonly kind: 'constant'; readonly value: Multiset }
  | {
      readonly kind: 'operation';
      readonly operator: MultisetOperator;
      readonly operands: readonly MultisetTerm[];
    }
  /** `of` if the condition holds, and ∅ if not. It is one case of a union-plus over the elements of a variable. */
  | { readonly kind: 'conditional'; readonly when: Membership; readonly of: MultisetTerm };

/** A form that the parser writes out in plain arithmetic. The record of it serves only to show it as it was typed. */
export type Shorthand =
  | { readonly form: 'min' | 'max'; readonly of: MultisetTerm }
  | {
      readonly form: 'entry';
      readonly array: string;
      readonly indices: readonly (IntegerTerm | string)[];
      /** Whether it took a constraint to keep the indices in range. */
      readonly isConstrained: boolean;
    }
  /** One case of a generator over a variable, whose `body` needs a value only where the guards hold. */
  | {
      readonly form: 'case';
      readonly word: 'forall' | 'exists' | 'sum';
      readonly guards: readonly Membership[];
      readonly body: Expression;
    };

export type IntegerTerm =
  | { readonly kind: 'number'; readonly value: number }
  /** An integer variable. Its declared range comes with it, so that a term alone tells how large it can be. */
  | { readonly kind: 'integer'; readonly index: number; readonly lower: number; readonly upper: number }
  /** `total` adds up the elements, with repeats. They must all be integers. */
  | { readonly kind: 'cardinality' | 'variety' | 'total'; readonly of: MultisetTerm }
  | { readonly kind: 'occurrences'; readonly element: number; readonly of: MultisetTerm }
  /** A pseudo-random number for a multiset. Only a rule may use it. */
  | { readonly kind: 'random'; readonly seed: number; readonly of: MultisetTerm }
  /** 1 if the condition holds, and 0 if not. */
  | { readonly kind: 'indicator'; readonly of: Condition }
  | { readonly kind: 'negation' | 'abs'; readonly of: IntegerTerm }
  /** As in MiniZinc, a quotient is rounded towards 0, and a remainder has the sign of the dividend. */
  | { readonly kind: 'div' | 'mod'; readonly of: IntegerTerm; readonly divisor: number }
  | {
      readonly kind: 'sum' | 'product' | 'min' | 'max';
      readonly operands: readonly IntegerTerm[];
      readonly shorthand?: Shorthand;
    };

/** The syntax has no negative numbers, only negations. Adding 0 turns -0 into 0. */
export function numberTerm(value: number): IntegerTerm {
  return value < 0 ? { kind: 'negation', of: numberTerm(-value) } : { kind: 'number', value: value + 0 };
}

export type Comparator = '=' | '≠' | '<' | '≤' | '>' | '≥';
export type Inclusion = '=' | '≠' | '⊂' | '⊆' | '⊃' | '⊇';
export type Precedence = '≺' | '⪯' | '≻' | '⪰';

/** The comparator that says the same once the two sides have changed places. */
export const MIRRORED: Record<Comparator, Comparator> = {
  '=': '=',
  '≠': '≠',
  '<': '>',
  '≤': '≥',
  '>': '<',
  '≥': '≤',
};

interface Relation<Operator, Side> {
  readonly operator: Operator;
  readonly left: Side;
  readonly right: Side;
}

export interface Membership {
  readonly kind: 'membership';
  readonly element: number;
  readonly of: MultisetTerm;
}

export type Condition =
  /** “true” and “false” are kept as 0 = 0 and 0 ≠ 0, and marked so that they are shown as words. */
  | ({ readonly kind: 'comparison'; readonly isTruthValue?: true } & Relation<Comparator, IntegerTerm>)
  | ({ readonly kind: 'inclusion' } & Relation<Inclusion, MultisetTerm>)
  /** If it names no order, it compares in the order in use. */
  | ({ readonly kind: 'position'; readonly order?: Order } & Relation<Precedence, MultisetTerm>)
  | Membership
  | { readonly kind: 'not'; readonly of: Condition }
  /** A → B is kept as ¬A ∨ B, and marked so that it is shown as it was written. */
  | {
      readonly kind: 'and' | 'or';
      readonly operands: readonly Condition[];
      readonly isImplication?: true;
      readonly shorthand?: Shorthand;
    };

export type Expression = MultisetTerm | IntegerTerm | Condition;

export function childrenOf(expression: Expression): readonly Expression[] {
  if ('operands' in expression) return expression.operands;
  if ('left' in expression) return [expression.left, expression.right];
  if ('when' in expression) return [expression.when, expression.of];
  return 'of' in expression ? [expression.of] : [];
}

/** Visits an expression and everything in it, left to right. */
export function visit(expression: Expression, action: (part: Expression) => void): void {
  action(expression);
  for (const child of childrenOf(expression)) visit(child, action);
}

export function scopeOf(expression: Expression): number[] {
  const indices = new Set<number>();
  visit(expression, (part) => 'index' in part && indices.add(part.index));
  return [...indices];
}
