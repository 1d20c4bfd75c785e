import type { Condition, IntegerTerm } from '../kernel/expression.ts';
import type { Universe } from '../kernel/multiset.ts';
import type { Span } from './errors.ts';

// What the parser makes: expression trees, and the models that hold them.

export * from '../kernel/expression.ts';

export interface IntegerVariable {
  readonly name: string;
  readonly lower: number;
  readonly upper: number;
  /** Its position among the declarations of both kinds, since search takes variables as declared. */
  readonly place: number;
}

/** What an expression's indices refer to. The multiset variables are numbered first, and then the integers. */
export interface Names {
  readonly universe: Universe;
  readonly variables: readonly string[];
  readonly integers?: readonly IntegerVariable[];
}

/** The names of the variables of both kinds, by index. */
export function namesOf({ variables, integers = [] }: Names): string[] {
  return [...variables, ...integers.map(({ name }) => name)];
}

/** The declaration of the variable with this index, if it is an integer. */
export function integerAt({ variables, integers }: Names, index: number): IntegerVariable | undefined {
  return integers?.[index - variables.length];
}

export interface Constraint {
  readonly condition: Condition;
  /** Its variables' indices, each once, in order of first mention. */
  readonly scope: readonly number[];
  /** The statement that it came from. The constraints of a chain or a forall share one. */
  readonly span: Span;
  /** Its case, if it came from a forall, as in “i = 1, e = red”. */
  readonly indices?: string;
}

export interface Objective {
  readonly sense: 'minimize' | 'maximize';
  readonly term: IntegerTerm;
  /** Where the term stands in the model's text. */
  readonly span?: Span;
}

export interface Model extends Names {
  readonly constraints: readonly Constraint[];
  readonly objective?: Objective;
}
