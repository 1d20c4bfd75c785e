import type { Multiset, Universe } from '../kernel/multiset.ts';
import type { Order } from '../kernel/order.ts';
import type { Span } from './errors.ts';
import type { MultisetOperator } from './operators.ts';

// Operators take any number of operands, so a long sum is one wide node and never a deep tree.

export type MultisetTerm =
  | { readonly kind: 'variable'; readonly index: number }
  | { readonly kind: 'universe' }
  | { readonly kind: 'constant'; readonly value: Multiset }
  | {
      readonly kind: 'operation';
      readonly operator: MultisetOperator;
      readonly operands: readonly MultisetTerm[];
    };

export type IntegerTerm =
  | { readonly kind: 'number'; readonly value: number }
  | { readonly kind: 'cardinality' | 'variety'; readonly of: MultisetTerm }
  | { readonly kind: 'occurrences'; readonly element: number; readonly of: MultisetTerm }
  /** Only a rule can draw lots. */
  | { readonly kind: 'random'; readonly seed: number; readonly of: MultisetTerm }
  | { readonly kind: 'negation'; readonly of: IntegerTerm }
  | { readonly kind: 'sum' | 'product' | 'min' | 'max'; readonly operands: readonly IntegerTerm[] };

export type Comparator = '=' | '≠' | '<' | '≤' | '>' | '≥';
export type Inclusion = '=' | '≠' | '⊂' | '⊆' | '⊃' | '⊇';
export type Precedence = '≺' | '⪯' | '≻' | '⪰';

interface Relation<Operator, Side> {
  readonly operator: Operator;
  readonly left: Side;
  readonly right: Side;
}

export type Condition =
  | ({ readonly kind: 'comparison' } & Relation<Comparator, IntegerTerm>)
  | ({ readonly kind: 'inclusion' } & Relation<Inclusion, MultisetTerm>)
  /** Only a rule can name an order. Otherwise it is the order in use. */
  | ({ readonly kind: 'position'; readonly order?: Order } & Relation<Precedence, MultisetTerm>)
  | { readonly kind: 'membership'; readonly element: number; readonly of: MultisetTerm }
  | { readonly kind: 'not'; readonly of: Condition }
  | { readonly kind: 'and' | 'or'; readonly operands: readonly Condition[] };

export type Expression = MultisetTerm | IntegerTerm | Condition;

/** What an expression's indices refer to. */
export interface Names {
  readonly universe: Universe;
  readonly variables: readonly string[];
}

export interface Constraint {
  readonly condition: Condition;
  /** Its variables' indices, each once, in order of first mention. */
  readonly scope: readonly number[];
  /** The statement that it came from. A chain's constraints share one. */
  readonly span: Span;
}

export interface Objective {
  readonly sense: 'minimize' | 'maximize';
  readonly term: IntegerTerm;
}

export interface Model extends Names {
  readonly constraints: readonly Constraint[];
  readonly objective?: Objective;
}

export function childrenOf(expression: Expression): readonly Expression[] {
  if ('operands' in expression) return expression.operands;
  if ('left' in expression) return [expression.left, expression.right];
  return 'of' in expression ? [expression.of] : [];
}

/** Visits an expression and everything in it, left to right. */
export function visit(expression: Expression, action: (part: Expression) => void): void {
  action(expression);
  for (const child of childrenOf(expression)) visit(child, action);
}

export function scopeOf(expression: Expression): number[] {
  const indices = new Set<number>();
  visit(expression, (part) => part.kind === 'variable' && indices.add(part.index));
  return [...indices];
}
