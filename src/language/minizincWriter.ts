import { isSetUniverse } from '../kernel/multiset.ts';
import { criteriaOf, type Order } from '../kernel/order.ts';
import { criterionTerm } from './keyTerm.ts';
import { magnitude } from './magnitude.ts';
import { TermBounds, type Bounds } from './minizincBounds.ts';
import { OPERATORS } from './operators.ts';
import { printExpression } from './print.ts';
import {
  scopeOf,
  type Comparator,
  type Condition,
  type Expression,
  type IntegerTerm,
  type Model,
  type MultisetTerm,
} from './syntax.ts';

/** Each comparator in MiniZinc, and its negation. */
const COMPARATORS: Record<Comparator, readonly [holds: string, fails: string]> = {
  '=': ['=', '!='],
  '≠': ['!=', '='],
  '<': ['<', '>='],
  '≤': ['<=', '>'],
  '>': ['>', '<='],
  '≥': ['>=', '<'],
};

export const GECODE_LIMIT = 2 ** 31 - 2;

function fitsGecode([lower, upper]: Bounds): boolean {
  return -GECODE_LIMIT <= lower && upper <= GECODE_LIMIT;
}

/** Text that can neither end a comment's line nor upset the reader. */
export function oneLine(text: string): string {
  return text.replace(/[\p{Cc}\p{Cs}\p{Zl}\p{Zp}]/gu, '?');
}

function extreme(which: 'min' | 'max', operands: readonly string[]): string {
  return operands.length === 2 ? `${which}(${operands.join(', ')})` : `${which}([${operands.join(', ')}])`;
}

/**
 * Writes expressions on occurrence vectors. Each result is safe to use as an operand.
 *
 * MiniZinc 2.6 half-reifies wrongly under `not`, and where a condition is used as a number. So negations are pushed
 * down into the comparisons, and such a condition gets a variable that is equivalent to it.
 */
export class Writer {
  /** The variables that stand for measures, factors of products and conditions used as numbers, by their definitions. */
  readonly auxiliaries = new Map<string, { readonly name: string; readonly declaration: string }>();
  mayOverflow = false;
  /** The names of the orders in which positions were compared. */
  readonly orders = new Set<string>();
  /** Bounds over all values. Only these may simplify a constraint, which could otherwise prove itself. */
  private readonly always: TermBounds;
  private readonly inSolutions: TermBounds;

  constructor(
    private readonly model: Model,
    /** What MiniZinc calls each variable, by its index. */
    private readonly identifiers: readonly string[],
    private readonly inUse: Order,
  ) {
    this.always = new TermBounds(model);
    this.inSolutions = new TermBounds(
      model,
      model.constraints.map(({ condition }) => condition),
    );
  }

  /** Declares a variable that equals a term. MiniZinc's own bounds for it could be loose enough to overflow. */
  declaration(name: string, term: IntegerTerm, definition = this.integer(term)): string {
    const comment = oneLine(printExpression(term, this.model));
    return `var ${this.inSolutions.of(term).join('..')}: ${name} = ${definition}; % ${comment}`;
  }

  /** The occurrences of one element, which is a number or the running index `e`. */
  count(term: MultisetTerm, element: number | 'e' = 'e'): string {
    const index = element === 'e' ? element : element + 1;
    switch (term.kind) {
      case 'variable':
        return `${this.identifiers[term.index]}[${index}]`;
      case 'universe':
        return `universe[${index}]`;
      case 'constant':
        if (element !== 'e') return String(term.value[element]);
        return term.value.some((count) => count > 0) ? `[${term.value.join(', ')}][e]` : '0';
      case 'conditional':
        return `(min(1, ${this.count(term.when.of, term.when.element)}) * ${this.count(term.of, element)})`;
      case 'operation':
        return OPERATORS[term.operator].inMiniZinc(
          term.operands.map((operand) => this.count(operand, element)),
        );
    }
  }

  integer(term: IntegerTerm): string {
    const [lower, upper] = this.always.of(term);
    if (lower === upper && this.isTooLarge(term)) return this.constant(lower);
    this.mayOverflow ||= !fitsGecode(this.inSolutions.of(term));
    switch (term.kind) {
      case 'number':
        return String(term.value);
      case 'cardinality':
      case 'variety':
        return this.measure(term);
      case 'occurrences':
        return this.count(term.of, term.element);
      case 'integer':
        return this.identifiers[term.index];
      case 'indicator':
        return this.indicator(term.of);
      case 'total':
        return `sum(e in ELEMENTS)([${this.model.universe.elements.join(', ')}][e] * ${this.count(term.of)})`;
      case 'abs':
        return `abs(${this.integer(term.of)})`;
      case 'div':
      case 'mod':
        return `(${this.integer(term.of)} ${term.kind} ${this.constant(term.divisor)})`;
      case 'random':
        throw new TypeError('Only a rule can use random numbers, and a rule is not a model.');
      case 'negation':
        return `(-${this.integer(term.of)})`;
      case 'sum':
        return `(${term.operands.map((operand) => this.integer(operand)).join(' + ')})`;
      case 'product':
        // A constraint may bound the whole product, but it does not bound the steps on the way.
        this.mayOverflow ||= !fitsGecode(
          this.inSolutions.of({ ...term, operands: term.operands.slice(0, -1) }),
        );
        return `(${term.operands.map((operand) => this.factor(operand)).join(' * ')})`;
      default: {
        // An operand that lies wholly beyond the result is never chosen, and could only overflow.
        const contenders = term.operands.filter((operand) => {
          const [least, most] = this.always.of(operand);
          return least <= upper && lower <= most;
        });
        return extreme(
          term.kind,
          contenders.map((operand) => this.integer(operand)),
        );
      }
    }
  }

  private constant(value: number): string {
    this.mayOverflow ||= !fitsGecode([value, value]);
    return value < 0 ? `(${value})` : String(value);
  }

  /** Whether some part of an expression could overflow. */
  isTooLarge(expression: Expression): boolean {
    return magnitude(expression, this.model.universe) > GECODE_LIMIT;
  }

  private auxiliary(prefix: string, definition: string, declare: (name: string) => string): string {
    if (!this.auxiliaries.has(definition)) {
      const name = `${prefix}${this.auxiliaries.size + 1}`;
      this.auxiliaries.set(definition, { name, declaration: declare(name) });
    }
    return this.auxiliaries.get(definition)!.name;
  }

  /** A variable's cardinality and variety are named, so that constraints, orders and search all share their bounds. */
  private measure(term: IntegerTerm & { readonly of: MultisetTerm }): string {
    const isVariable = term.of.kind === 'variable';
    const kind = isVariable && isSetUniverse(this.model.universe) ? 'cardinality' : term.kind;
    const count = this.count(term.of);
    const definition = `sum(e in ELEMENTS)(${kind === 'variety' ? `min(1, ${count})` : count})`;
    return isVariable
      ? this.auxiliary(kind, definition, (name) => this.declaration(name, term, definition))
      : definition;
  }

  private factor(term: IntegerTerm): string {
    const definition = this.integer(term);
    if (scopeOf(term).length === 0 || /^\w+$/.test(definition)) return definition;
    return this.auxiliary('factor', definition, (name) => this.declaration(name, term, definition));
  }

  private indicator(condition: Condition): string {
    const definition = this.condition(condition);
    return this.auxiliary('holds', definition, (name) => {
      const comment = oneLine(printExpression(condition, this.model));
      return `var 0..1: ${name}; constraint ${name} = 1 <-> ${definition}; % ${comment}`;
    });
  }

  /** A condition, or its negation. */
  condition(condition: Condition, isNegated = false): string {
    const compared = (left: string, operator: Comparator, right: string): string =>
      `(${left} ${COMPARATORS[operator][Number(isNegated)]} ${right})`;
    const joined = (kind: 'and' | 'or', operands: readonly string[]): string =>
      `(${operands.join((kind === 'and') !== isNegated ? ' /\\ ' : ' \\/ ')})`;
    switch (condition.kind) {
      case 'comparison': {
        const verdict = this.isTooLarge(condition) ? this.always.verdict(condition) : undefined;
        if (verdict !== undefined) return String(verdict !== isNegated);
        return compared(this.integer(condition.left), condition.operator, this.integer(condition.right));
      }
      case 'inclusion': {
        const [left, right] = [this.count(condition.left), this.count(condition.right)];
        const over = (elements: 'all' | 'some', operator: Comparator): string =>
          `${(elements === 'all') !== isNegated ? 'forall' : 'exists'}(e in ELEMENTS)${compared(left, operator, right)}`;
        return {
          '=': over('all', '='),
          '≠': over('some', '≠'),
          '⊆': over('all', '≤'),
          '⊇': over('all', '≥'),
          '⊂': joined('and', [over('all', '≤'), over('some', '≠')]),
          '⊃': joined('and', [over('all', '≥'), over('some', '≠')]),
        }[condition.operator];
      }
      case 'position': {
        const { left, operator, right, order = this.inUse } = condition;
        const [first, second] = '≺⪯'.includes(operator) !== isNegated ? [left, right] : [right, left];
        return this.precedes(first, second, order, '⪯⪰'.includes(operator) !== isNegated);
      }
      case 'membership':
        return compared(this.count(condition.of, condition.element), '>', '0');
      case 'not':
        return this.condition(condition.of, !isNegated);
      default:
        return joined(
          condition.kind,
          condition.operands.map((operand) => this.condition(operand, isNegated)),
        );
    }
  }

  /** Compares an order's keys and counts in turn. Where greater values come first, the two sides change places. */
  private precedes(first: MultisetTerm, second: MultisetTerm, order: Order, orEqual: boolean): string {
    this.orders.add(order.name);
    const criteria = criteriaOf(order, this.model.universe.counts.length);
    const side = (own: MultisetTerm, other: MultisetTerm): string =>
      criteria
        .map(({ on, descending }) => this.integer(criterionTerm(on, descending ? other : own)))
        .join(', ');
    return `precedes([${side(first, second)}], [${side(second, first)}], 1, ${orEqual})`;
  }
}

/** The lexicographic comparison that `Writer` calls. MiniZinc 2.6's own `lex_less` can give wrong answers. */
export const PRECEDES = String.raw`predicate precedes(array[int] of var int: a, array[int] of var int: b, int: i, bool: or_equal) =
  if i > length(a) then or_equal
  else a[i] <= b[i] /\ (a[i] < b[i] \/ precedes(a, b, i + 1, or_equal)) endif;`;
