import type { Order } from '../kernel/order.ts';
import { printCount, printElement } from '../kernel/print.ts';
import { searchAnnotation, type Branching } from './minizincSearch.ts';
import { GECODE_LIMIT, oneLine, PRECEDES, Writer } from './minizincWriter.ts';
import { printExpression } from './print.ts';
import type { Model } from './syntax.ts';

/** MiniZinc's names for some variables. The prefix avoids its keywords, and a name that it would misread becomes a number. */
function identifiers(prefix: string, names: readonly string[]): string[] {
  const plain = names.map((name) => name.replace(/[[,]/g, '_').replace(/\]$/, ''));
  return plain.map((name, i) =>
    /^\w+$/.test(name) && plain.indexOf(name) === i ? `${prefix}_${name}` : `${prefix}${i + 1}`,
  );
}

/** The string that prints a variable. Its name is escaped, since it can hold quotes, as in B["ice cream"]. */
function outputLine(name: string, identifier: string): string {
  return `"${oneLine(name).replace(/["\\]/g, '\\$&')} = \\(${identifier})\\n"`;
}

/** A model as MiniZinc on occurrence vectors, with the same solutions and optimum. `inUse` is what ⪯ means. */
export function toMiniZinc(model: Model, inUse: Order, branching: Branching = {}): string {
  const { universe, variables, integers = [], constraints, objective } = model;
  const arrays = identifiers('occ', variables);
  const numbers = identifiers(
    'int',
    integers.map(({ name }) => name),
  );
  const writer = new Writer(model, [...arrays, ...numbers], inUse);
  const statements = [
    ...constraints.flatMap(({ condition }) => [
      '',
      oneLine(`% ${printExpression(condition, model)}`),
      `constraint ${writer.condition(condition)};`,
    ]),
    '',
    ...(objective ? [writer.declaration('objective', objective.term)] : []),
  ];
  const { annotation, comment } = searchAnnotation(model, [...arrays, ...numbers], branching, writer);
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
    ...(writer.orders.size > 0
      ? [oneLine(`% Positions are compared in ${[...writer.orders].join(' and ')}.`), PRECEDES]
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
    ...[...writer.auxiliaries.values()].map(({ declaration }) => declaration),
    ...statements,
    ...(comment ? [oneLine(`% ${comment}`)] : []),
    `solve ${annotation && `:: ${annotation} `}${objective ? `${objective.sense} objective` : 'satisfy'};`,
    `output [${shown.join(', ')}];`,
    '',
  ].join('\n');
}
