import { OPERATORS } from './operators.ts';
import { printExpression } from './print.ts';
import {
  MIRRORED,
  type Comparator,
  type Condition,
  type IntegerTerm,
  type MultisetTerm,
  type Names,
} from './syntax.ts';

export type Bounds = readonly [lower: number, upper: number];

/** An operation's extremes lie at the corners of its operands' bounds, or where they are equal, as for |a − b|. */
function atCorners(operands: readonly Bounds[], apply: (a: number, b: number) => number): Bounds {
  return operands.reduce((left, right) => {
    const corners = left.flatMap((a) => right.map((b) => apply(a, b)));
    const [low, high] = [Math.max(left[0], right[0]), Math.min(left[1], right[1])];
    if (low <= high) corners.push(apply(low, low), apply(high, high));
    return [Math.min(...corners), Math.max(...corners)];
  });
}

const add = (a: number, b: number): number => a + b;
const ON_INTEGERS = { sum: add, product: (a: number, b: number) => a * b, min: Math.min, max: Math.max };

/** What `term operator other` leaves open for the term. */
function allowedBy(operator: Comparator, [lower, upper]: Bounds): Bounds {
  const gap = operator === '<' || operator === '>' ? 1 : 0;
  return [
    '=≥>'.includes(operator) ? lower + gap : -Infinity,
    '=≤<'.includes(operator) ? upper - gap : Infinity,
  ];
}

/** Interval arithmetic on a model's terms, element by element. */
export class TermBounds {
  private readonly found = new Map<IntegerTerm, Bounds>();
  /** The bounds that the given conditions state, by the term's text, since every mention of a term is a node of its own. */
  private readonly assumed = new Map<string, Bounds>();

  /** The bounds hold wherever the `given` conditions do. */
  constructor(
    private readonly names: Names,
    given: readonly Condition[] = [],
  ) {
    for (const condition of given) this.assume(condition);
    this.found.clear();
  }

  of(term: IntegerTerm): Bounds {
    const bounds = this.found.get(term) ?? this.narrowed(term, this.computed(term));
    this.found.set(term, bounds);
    return bounds;
  }

  /** Whether a comparison is true or false for all values within the bounds, or undefined if that depends. */
  verdict({ left, operator, right }: Condition & { kind: 'comparison' }): boolean | undefined {
    const [lower, upper] = atCorners([this.of(left), this.of(right)], (a, b) => a - b);
    if (upper < 0) return '<≤≠'.includes(operator);
    return lower > 0 ? '>≥≠'.includes(operator) : undefined;
  }

  private assume(condition: Condition): void {
    if (condition.kind === 'and') for (const operand of condition.operands) this.assume(operand);
    if (condition.kind !== 'comparison') return;
    const { left, operator, right } = condition;
    for (const [term, allowed] of [
      [left, allowedBy(operator, this.of(right))],
      [right, allowedBy(MIRRORED[operator], this.of(left))],
    ] as const) {
      if (term.kind !== 'number')
        this.assumed.set(printExpression(term, this.names), this.narrowed(term, allowed));
    }
  }

  /** Where the assumptions contradict each other there is no solution, so any bounds will do. */
  private narrowed(term: IntegerTerm, bounds: Bounds): Bounds {
    const assumed = this.assumed.size > 0 && this.assumed.get(printExpression(term, this.names));
    if (!assumed) return bounds;
    const lower = Math.min(Math.max(bounds[0], assumed[0]), bounds[1]);
    return [lower, Math.max(lower, Math.min(bounds[1], assumed[1]))];
  }

  private count(term: MultisetTerm, element: number): Bounds {
    const most = this.names.universe.counts[element];
    switch (term.kind) {
      case 'variable':
        return [0, most];
      case 'universe':
        return [most, most];
      case 'constant':
        return [term.value[element], term.value[element]];
      case 'conditional':
        return [0, this.count(term.of, element)[1]];
      case 'operation':
        return atCorners(
          term.operands.map((operand) => this.count(operand, element)),
          OPERATORS[term.operator].onCounts,
        );
    }
  }

  private computed(term: IntegerTerm): Bounds {
    switch (term.kind) {
      case 'number':
        return [term.value, term.value];
      case 'cardinality':
      case 'variety': {
        const counts = this.names.universe.counts.map((_, element) => this.count(term.of, element));
        const addCount =
          term.kind === 'variety' ? (sum: number, count: number) => sum + Math.sign(count) : add;
        return atCorners([[0, 0], ...counts], addCount);
      }
      case 'occurrences':
        return this.count(term.of, term.element);
      case 'integer':
        return [term.lower, term.upper];
      case 'indicator':
        return [0, 1];
      case 'total': {
        const shares = this.names.universe.elements.map((name, element) =>
          atCorners([this.count(term.of, element), [Number(name), Number(name)]], ON_INTEGERS.product),
        );
        return atCorners([[0, 0], ...shares], add);
      }
      case 'abs':
        return atCorners([this.of(term.of), [0, 0]], (a) => Math.abs(a));
      case 'div':
        return atCorners([this.of(term.of), [term.divisor, term.divisor]], (a, b) => Math.trunc(a / b));
      case 'mod': {
        // A remainder has the sign of its dividend.
        const [[lower, upper], most] = [this.of(term.of), Math.abs(term.divisor) - 1];
        return [Math.max(-most, Math.min(0, lower)), Math.min(most, Math.max(0, upper))];
      }
      case 'random':
        throw new TypeError('Only a rule can use random numbers, and a rule is not a model.');
      case 'negation': {
        const [lower, upper] = this.of(term.of);
        return [-upper, -lower];
      }
      default:
        return atCorners(
          term.operands.map((operand) => this.of(operand)),
          ON_INTEGERS[term.kind],
        );
    }
  }
}
