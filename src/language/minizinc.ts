import { unsigned } from '../kernel/key.ts';
import { scanSequence, type Order } from '../kernel/order.ts';
import { printCount, printElement } from '../kernel/print.ts';
import { criterionTerm } from './keyTerm.ts';
import { magnitude } from './magnitude.ts';
import { TermBounds, type Bounds } from './minizincBounds.ts';
import { OPERATORS } from './operators.ts';
import { printExpression } from './print.ts';
import {
  scopeOf,
  visit,
  type Comparator,
  type Condition,
  type Expression,
  type IntegerTerm,
  type Model,
  type MultisetTerm,
} from './syntax.ts';

const COMPARATORS: Record<Comparator, string> = {
  '=': '=',
  '≠': '!=',
  '<': '<',
  '≤': '<=',
  '>': '>',
  '≥': '>=',
};

const GECODE_LIMIT = 2 ** 31 - 2;

function fitsGecode([lower, upper]: Bounds): boolean {
  return -GECODE_LIMIT <= lower && upper <= GECODE_LIMIT;
}

/** The prefixes keep clear of MiniZinc's own words. A name that it could not read, or would confuse, gives way to a number. */
function identifiers(prefix: string, names: readonly string[]): string[] {
  const plain = names.map((name) => name.replace(/[[,]/g, '_').replace(/\]$/, ''));
  return plain.map((name, i) =>
    /^\w+$/.test(name) && plain.indexOf(name) === i ? `${prefix}_${name}` : `${prefix}${i + 1}`,
  );
}

/** Text that can neither end a comment's line nor upset the reader. */
function oneLine(text: string): string {
  return text.replace(/[\p{Cc}\p{Cs}\p{Zl}\p{Zp}]/gu, '?');
}

/** A name can hold an element in quotes, as in B["ice cream"]. */
function outputLine(name: string, identifier: string): string {
  return `"${oneLine(name).replace(/["\\]/g, '\\$&')} = \\(${identifier})\\n"`;
}

function extreme(which: 'min' | 'max', operands: readonly string[]): string {
  return operands.length === 2 ? `${which}(${operands.join(', ')})` : `${which}([${operands.join(', ')}])`;
}

/** Writes expressions on occurrence vectors. Each result is safe to use as an operand. */
class Writer {
  /** The variables that stand for factors of products, by their definitions. */
  readonly factors = new Map<string, { readonly name: string; readonly declaration: string }>();
  mayOverflow = false;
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
        return `sum(e in ELEMENTS)(${this.count(term.of)})`;
      case 'variety':
        return `sum(e in ELEMENTS)(bool2int(${this.count(term.of)} > 0))`;
      case 'occurrences':
        return this.count(term.of, term.element);
      case 'integer':
        return this.identifiers[term.index];
      case 'indicator':
        return `bool2int(${this.condition(term.of)})`;
      case 'total':
        return `sum(e in ELEMENTS)([${this.model.universe.elements.join(', ')}][e] * ${this.count(term.of)})`;
      case 'abs':
        return `abs(${this.integer(term.of)})`;
      case 'div':
      case 'mod':
        return `(${this.integer(term.of)} ${term.kind} ${this.constant(term.divisor)})`;
      case 'random':
        throw new TypeError('Only a rule can draw lots, and a rule is not a model.');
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

  /** Whether some part could overflow, so that it is worth leaving out where it makes no difference. */
  private isTooLarge(expression: Expression): boolean {
    return magnitude(expression, this.model.universe) > GECODE_LIMIT;
  }

  private factor(term: IntegerTerm): string {
    const definition = this.integer(term);
    if (scopeOf(term).length === 0 || term.kind === 'integer') return definition;
    if (!this.factors.has(definition)) {
      const name = `factor${this.factors.size + 1}`;
      this.factors.set(definition, { name, declaration: this.declaration(name, term, definition) });
    }
    return this.factors.get(definition)!.name;
  }

  condition(condition: Condition): string {
    switch (condition.kind) {
      case 'comparison': {
        const verdict = this.isTooLarge(condition) ? this.always.verdict(condition) : undefined;
        if (verdict !== undefined) return String(verdict);
        return `(${this.integer(condition.left)} ${COMPARATORS[condition.operator]} ${this.integer(condition.right)})`;
      }
      case 'inclusion': {
        const [left, right] = [this.count(condition.left), this.count(condition.right)];
        const all = (comparator: string): string => `forall(e in ELEMENTS)(${left} ${comparator} ${right})`;
        const differ = `exists(e in ELEMENTS)(${left} != ${right})`;
        return {
          '=': all('='),
          '≠': differ,
          '⊆': all('<='),
          '⊇': all('>='),
          '⊂': `(${all('<=')} /\\ ${differ})`,
          '⊃': `(${all('>=')} /\\ ${differ})`,
        }[condition.operator];
      }
      case 'position': {
        const { left, operator, right, order = this.inUse } = condition;
        const sides = '≺⪯'.includes(operator) ? [left, right] : [right, left];
        const keys = sides.map((side) => this.sortKey(side, order));
        return `${'≺≻'.includes(operator) ? 'lex_less' : 'lex_lesseq'}(${keys.join(', ')})`;
      }
      case 'membership':
        return `(${this.count(condition.of, condition.element)} > 0)`;
      case 'not':
        return `(not ${this.condition(condition.of)})`;
      default: {
        const operands = condition.operands.map((operand) => this.condition(operand));
        return `(${operands.join(condition.kind === 'and' ? ' /\\ ' : ' \\/ ')})`;
      }
    }
  }

  /** What an order compares, in turn: its keys, then the counts as it scans them. */
  private sortKey(of: MultisetTerm, order: Order): string {
    const elements = this.model.universe.counts.length;
    const keys = order.keys
      .map(unsigned)
      .map(({ on, descending }) => (descending ? '-' : '') + this.integer(criterionTerm(on, of)));
    const lex = scanSequence({ ...order, direction: 'lex' }, elements).map((element) => element + 1);
    const counts = `[${order.descending ? '-' : ''}${this.count(of)} | e in ${order.first ? `[${lex.join(', ')}]` : 'ELEMENTS'}]`;
    return `[${keys.join(', ')}] ++ ${order.direction === 'lex' ? counts : `reverse(${counts})`}`;
  }
}

/** A model as MiniZinc on occurrence vectors, with the same solutions and optimum. `inUse` is what ⪯ means. */
export function toMiniZinc(model: Model, inUse: Order): string {
  const { universe, variables, integers = [], constraints, objective } = model;
  const arrays = identifiers('occ', variables);
  const numbers = identifiers(
    'int',
    integers.map(({ name }) => name),
  );
  const writer = new Writer(model, [...arrays, ...numbers], inUse);
  let comparesPositions = false;
  for (const root of [
    ...constraints.map(({ condition }) => condition),
    ...(objective ? [objective.term] : []),
  ])
    visit(root, ({ kind }) => (comparesPositions ||= kind === 'position'));

  const statements = [
    ...constraints.flatMap(({ condition }) => [
      '',
      oneLine(`% ${printExpression(condition, model)}`),
      `constraint ${writer.condition(condition)};`,
    ]),
    '',
    ...(objective ? [writer.declaration('objective', objective.term)] : []),
  ];
  const asDeclared = [...arrays];
  integers.forEach(({ place }, j) => asDeclared.splice(place, 0, `[${numbers[j]}]`));
  const search =
    asDeclared.length > 0 ? `:: int_search(${asDeclared.join(' ++ ')}, input_order, indomain_min) ` : '';
  const shown = [
    ...variables.map((name, i) => outputLine(name, arrays[i])),
    ...integers.map(({ name }, j) => outputLine(name, numbers[j])),
  ];
  if (objective) shown.push('"objective \\(objective)\\n"');
  return [
    '% Each multiset is its occurrence vector, with the elements in this order:',
    oneLine(`% ${universe.elements.map(printElement).join(', ')}`),
    ...(writer.mayOverflow
      ? [`% Some numbers here can pass ${printCount(GECODE_LIMIT)}, so Gecode may refuse this model.`]
      : []),
    ...(comparesPositions
      ? [
          oneLine(`% Positions are compared in ${inUse.name}.`),
          'include "lex_less.mzn";',
          'include "lex_lesseq.mzn";',
        ]
      : []),
    '',
    `set of int: ELEMENTS = 1..${universe.counts.length};`,
    `array[ELEMENTS] of int: universe = [${universe.counts.join(', ')}];`,
    ...arrays.map(
      (array, i) =>
        `array[ELEMENTS] of var int: ${array} = [let { var 0..most: copies } in copies | most in universe]; % ${oneLine(variables[i])}`,
    ),
    ...integers.map(({ name, lower, upper }, j) =>
      oneLine(`var ${lower}..${upper}: ${numbers[j]}; % ${name}`),
    ),
    ...[...writer.factors.values()].map(({ declaration }) => declaration),
    ...statements,
    `solve ${search}${objective ? `${objective.sense} objective` : 'satisfy'};`,
    `output [${shown.join(', ')}];`,
    '',
  ].join('\n');
}
