import { orderTitle } from '../kernel/order.ts';
import { printElement, printMultiset, printUniverse } from '../kernel/print.ts';
import { OPERATORS } from './operators.ts';
import { OPERATOR_WORDS, RESERVED_WORDS } from './spellings.ts';
import {
  integerAt,
  type Condition,
  type Expression,
  type Membership,
  type Model,
  type Names,
} from './syntax.ts';

const BINDING = { iff: 0, implies: 1, or: 2, and: 3, not: 4, relation: 5, sum: 6, product: 7, primary: 8 };

/** The two sides of A ↔ B, which is kept as an equation between their truth values. */
function equivalents(expression: Expression): Condition[] | null {
  if (expression.kind !== 'comparison' || expression.operator !== '=') return null;
  const { left, right } = expression;
  return left.kind === 'indicator' && right.kind === 'indicator' ? [left.of, right.of] : null;
}

function bindingOf(expression: Expression): number {
  if ('shorthand' in expression || 'isTruthValue' in expression) return BINDING.primary;
  switch (expression.kind) {
    case 'or':
      return expression.isImplication ? BINDING.implies : BINDING.or;
    case 'and':
    case 'not':
    case 'sum':
    case 'product':
      return BINDING[expression.kind];
    case 'div':
    case 'mod':
      return BINDING.product;
    case 'comparison':
      return equivalents(expression) ? BINDING.iff : BINDING.relation;
    case 'inclusion':
    case 'position':
    case 'membership':
      return BINDING.relation;
    case 'operation':
      return BINDING[OPERATORS[expression.operator].binds];
    default:
      return BINDING.primary;
  }
}

/** An expression in the paper's symbols. Parsing it gives the same meaning. */
export function printExpression(expression: Expression, names: Names): string {
  const print = (part: Expression): string => printExpression(part, names);
  const inside = (part: Expression, binding = bindingOf(expression)): string =>
    bindingOf(part) > binding ? print(part) : `(${print(part)})`;
  const element = (index: number): string => printElement(names.universe.elements[index]);
  const inCase = (word: string, guards: readonly Membership[], body: Expression): string => {
    const generators = guards.map(
      (guard, i) => `${'_'.repeat(i + 1)} in ${inside(guard.of, BINDING.sum)} ∩ {${element(guard.element)}}`,
    );
    return `${word}(${generators.join(', ')})(${print(body)})`;
  };
  const sides = equivalents(expression);
  if (sides) return sides.map((side) => inside(side)).join(' ↔ ');
  if ('isTruthValue' in expression) return String(expression.operator === '=');
  const shorthand = 'shorthand' in expression ? expression.shorthand : undefined;
  if (shorthand?.form === 'entry') {
    const indices = shorthand.indices.map((index) => (typeof index === 'string' ? index : print(index)));
    return `${shorthand.array}[${indices.join(', ')}]`;
  }
  if (shorthand?.form === 'case') return inCase(shorthand.word, shorthand.guards, shorthand.body);
  if (shorthand) return `${shorthand.form}(${print(shorthand.of)})`;

  switch (expression.kind) {
    case 'conditional':
      return inCase('sum', [expression.when], expression.of);
    case 'integer':
      return integerAt(names, expression.index)!.name;
    case 'indicator':
      return `(${print(expression.of)})`;
    case 'total':
      return `sum(${print(expression.of)})`;
    case 'abs':
      return `abs(${print(expression.of)})`;
    case 'div':
    case 'mod':
      return `${inside(expression.of)} ${expression.kind} ${expression.divisor}`;
    case 'variable':
      return names.variables[expression.index];
    case 'universe':
      return 'U';
    case 'constant':
      return printMultiset(expression.value, names.universe);
    case 'number':
      return String(expression.value);
    case 'cardinality':
      return `|${print(expression.of)}|`;
    case 'variety':
      return `‖${print(expression.of)}‖`;
    case 'occurrences':
      return `occ(${element(expression.element)}, ${print(expression.of)})`;
    case 'random':
      return `random(${expression.seed}, ${print(expression.of)})`;
    case 'negation':
      return `-${inside(expression.of, BINDING.product)}`;
    case 'min':
    case 'max':
      return `${expression.kind}(${expression.operands.map(print).join(', ')})`;
    case 'sum':
      return expression.operands
        .map((term, i) => {
          if (i === 0) return inside(term);
          return term.kind === 'negation' ? `- ${inside(term.of)}` : `+ ${inside(term)}`;
        })
        .join(' ');
    case 'product':
      return expression.operands.map((part) => inside(part)).join(' * ');
    case 'operation':
      return expression.operands.map((part) => inside(part)).join(` ${expression.operator} `);
    case 'and':
    case 'or': {
      const { kind, operands, isImplication } = expression;
      if (!isImplication) return operands.map((part) => inside(part)).join(` ${kind} `);
      const isPremise = (i: number): boolean => i < operands.length - 1;
      return operands
        .map((part, i) => inside(part.kind === 'not' && isPremise(i) ? part.of : part))
        .join(' → ');
    }
    case 'not':
      return `not ${inside(expression.of, BINDING.and)}`;
    case 'membership': {
      // An element named like a keyword would be read as the keyword at the start of a condition.
      const name = element(expression.element);
      const isKeyword = OPERATOR_WORDS.has(name.toLowerCase()) || RESERVED_WORDS.includes(name.toLowerCase());
      return `${isKeyword ? `"${name}"` : name} ∈ ${print(expression.of)}`;
    }
    case 'comparison':
    case 'inclusion':
    case 'position': {
      const order =
        expression.kind === 'position' && expression.order ? ` in ${orderTitle(expression.order)}` : '';
      return `${print(expression.left)} ${expression.operator} ${print(expression.right)}${order}`;
    }
  }
}

/** In the order that they were declared, which is the order that search takes them in. */
function declarationsOf({ variables, integers = [] }: Model): string[] {
  const lines = variables.map((name) => `var ${name}`);
  for (const { name, lower, upper, place } of integers)
    lines.splice(place, 0, `int ${name} in ${lower}..${upper}`);
  return lines;
}

/** A model written out, with one line for each case, so that two models can be compared. */
export function printModel(model: Model): string {
  const { universe, constraints, objective } = model;
  return [
    `universe ${printUniverse(universe)}`,
    ...declarationsOf(model),
    ...constraints.map(({ condition }) => printExpression(condition, model)),
    ...(objective ? [`${objective.sense} ${printExpression(objective.term, model)}`] : []),
    '',
  ].join('\n');
}
