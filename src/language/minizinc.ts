import type { Order } from '../kernel/order.ts';
import { printElement } from '../kernel/print.ts';
import { OPERATORS } from './operators.ts';
import { printExpression } from './print.ts';
import {
  visit,
  type Comparator,
  type Condition,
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

/** The prefix keeps clear of MiniZinc's own words. A name that it could not read gives way to a number. */
function identifier(name: string, index: number): string {
  return /^\w+$/.test(name) ? `occ_${name}` : `occ${index + 1}`;
}

/** Text that can neither end a comment's line nor upset the reader. */
function oneLine(text: string): string {
  return text.replace(/[\p{Cc}\p{Cs}\p{Zl}\p{Zp}]/gu, '?');
}

function extreme(which: 'min' | 'max', operands: readonly string[]): string {
  return operands.length === 2 ? `${which}(${operands.join(', ')})` : `${which}([${operands.join(', ')}])`;
}

/** Writes expressions on occurrence vectors. Each result is safe to use as an operand. */
class Writer {
  constructor(
    private readonly arrays: readonly string[],
    private readonly inUse: Order,
  ) {}

  /** The occurrences of one element, which is a number or the running index `e`. */
  count(term: MultisetTerm, element: number | 'e' = 'e'): string {
    const index = element === 'e' ? element : element + 1;
    switch (term.kind) {
      case 'variable':
        return `${this.arrays[term.index]}[${index}]`;
      case 'universe':
        return `universe[${index}]`;
      case 'constant':
        if (element !== 'e') return String(term.value[element]);
        return term.value.some((count) => count > 0) ? `[${term.value.join(', ')}][e]` : '0';
      case 'operation':
        return OPERATORS[term.operator].inMiniZinc(
          term.operands.map((operand) => this.count(operand, element)),
        );
    }
  }

  integer(term: IntegerTerm): string {
    switch (term.kind) {
      case 'number':
        return String(term.value);
      case 'cardinality':
        return `sum(e in ELEMENTS)(${this.count(term.of)})`;
      case 'variety':
        return `sum(e in ELEMENTS)(bool2int(${this.count(term.of)} > 0))`;
      case 'occurrences':
        return this.count(term.of, term.element);
      case 'random':
        throw new TypeError('Only a rule can draw lots, and a rule is not a model.');
      case 'negation':
        return `(-${this.integer(term.of)})`;
      default: {
        const operands = term.operands.map((operand) => this.integer(operand));
        if (term.kind === 'min' || term.kind === 'max') return extreme(term.kind, operands);
        return `(${operands.join(term.kind === 'sum' ? ' + ' : ' * ')})`;
      }
    }
  }

  condition(condition: Condition): string {
    switch (condition.kind) {
      case 'comparison':
        return `(${this.integer(condition.left)} ${COMPARATORS[condition.operator]} ${this.integer(condition.right)})`;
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
  private sortKey(of: MultisetTerm, { keys, direction, descending }: Order): string {
    const measures = keys.map((key) => this.integer({ kind: key === 'length' ? 'cardinality' : key, of }));
    const counts = `[${descending ? '-' : ''}${this.count(of)} | e in ELEMENTS]`;
    return `[${measures.join(', ')}] ++ ${direction === 'lex' ? counts : `reverse(${counts})`}`;
  }
}

/** A model as MiniZinc on occurrence vectors, with the same solutions and optimum. `inUse` is what ⪯ means. */
export function toMiniZinc(model: Model, inUse: Order): string {
  const { universe, variables, constraints, objective } = model;
  const arrays = variables.map(identifier);
  const writer = new Writer(arrays, inUse);
  let comparesPositions = false;
  for (const { condition } of constraints)
    visit(condition, ({ kind }) => (comparesPositions ||= kind === 'position'));

  const search = arrays.length > 0 ? `:: int_search(${arrays.join(' ++ ')}, input_order, indomain_min) ` : '';
  // A variable's name is a word, so it holds nothing that a string would have to escape.
  const shown = variables.map((name, i) => `"${name} = \\(${arrays[i]})\\n"`);
  if (objective) shown.push('"objective \\(objective)\\n"');
  return [
    '% Each multiset is its occurrence vector, with the elements in this order:',
    oneLine(`% ${universe.elements.map(printElement).join(', ')}`),
    ...(comparesPositions
      ? [`% Positions are compared in ${inUse.name}.`, 'include "lex_less.mzn";', 'include "lex_lesseq.mzn";']
      : []),
    '',
    `set of int: ELEMENTS = 1..${universe.counts.length};`,
    `array[ELEMENTS] of int: universe = [${universe.counts.join(', ')}];`,
    ...arrays.flatMap((array, i) => [
      `array[ELEMENTS] of var 0..${Math.max(0, ...universe.counts)}: ${array}; % ${variables[i]}`,
      `constraint forall(e in ELEMENTS)(${array}[e] <= universe[e]);`,
    ]),
    ...constraints.flatMap(({ condition }) => [
      '',
      oneLine(`% ${printExpression(condition, model)}`),
      `constraint ${writer.condition(condition)};`,
    ]),
    '',
    ...(objective ? [`var int: objective = ${writer.integer(objective.term)};`] : []),
    `solve ${search}${objective ? `${objective.sense} objective` : 'satisfy'};`,
    `output [${shown.join(', ')}];`,
    '',
  ].join('\n');
}
