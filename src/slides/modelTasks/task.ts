import type { Multiset, Universe } from '../../kernel/multiset.ts';
import { ORDERS } from '../../kernel/order.ts';
import { orderingOf } from '../../kernel/ordering.ts';
import { printUniverse } from '../../kernel/print.ts';
import { attempt, InputError, placeOf } from '../../language/errors.ts';
import { compileCondition } from '../../language/evaluate.ts';
import { parseModel } from '../../language/model.ts';
import { namesOf, type Constraint, type Model } from '../../language/syntax.ts';

/** A model to mend. It is small enough to try every assignment. */
export interface ModelTask {
  /** The lines that declare the universe and the variables. */
  readonly declarations: string;
  /** The constraints that the student starts from. */
  readonly start: readonly string[];
  /** The constraints that are wanted, each with its meaning in words. */
  readonly rules: readonly (readonly [constraint: string, meaning: string])[];
}

export type Assignment = readonly Multiset[];

export type Judgement =
  | { readonly kind: 'unreadable'; readonly error: InputError }
  | { readonly kind: 'redeclared' }
  /** The student's model accepts the example, which breaks a rule. */
  | { readonly kind: 'allowed'; readonly example: Assignment; readonly meaning: string }
  /** The example keeps every rule, but a line of the student's model refuses it. */
  | { readonly kind: 'forbidden'; readonly example: Assignment; readonly statement: string }
  | { readonly kind: 'right'; readonly solutions: readonly Assignment[] };

export const startText = ({ declarations, start }: ModelTask): string =>
  `${[declarations, ...start].join('\n')}\n`;

export const answerText = (task: ModelTask): string =>
  startText({ ...task, start: task.rules.map(([constraint]) => constraint) });

function assignmentsOf(universe: Universe, variables: number): Assignment[] {
  if (variables === 0) return [[]];
  const values = [...orderingOf(universe, ORDERS.LL).values()];
  return assignmentsOf(universe, variables - 1).flatMap((others) =>
    values.map((value) => [...others, value]),
  );
}

/** Finds the first constraint of a model that an assignment breaks. */
function breachFinder({ universe, constraints }: Model): (assignment: Assignment) => Constraint | undefined {
  const tests = constraints.map(({ condition }) => compileCondition(condition, universe, ORDERS.LL));
  return (assignment) => constraints.find((_, i) => !tests[i](assignment));
}

const declared = (model: Model): string =>
  [printUniverse(model.universe), ...namesOf(model), model.variables.length].join();

/** Judges a model by its solutions, so that any way of writing the rules is right. */
export function judge(task: ModelTask, text: string): Judgement {
  const model = attempt(() => parseModel(text));
  if (model instanceof InputError) return { kind: 'unreadable', error: model };
  const answer = answerText(task);
  const wanted = parseModel(answer);
  if (declared(model) !== declared(wanted)) return { kind: 'redeclared' };

  const [brokenLine, brokenRule] = [model, wanted].map(breachFinder);
  const solutions: Assignment[] = [];
  for (const example of assignmentsOf(wanted.universe, wanted.variables.length)) {
    const [line, rule] = [brokenLine(example), brokenRule(example)];
    if (line && !rule)
      return { kind: 'forbidden', example, statement: text.slice(line.span.from, line.span.to) };
    if (rule && !line) {
      const place = placeOf(answer, rule.span.from).line - task.declarations.split('\n').length - 1;
      return { kind: 'allowed', example, meaning: task.rules[place][1] };
    }
    if (!line) solutions.push(example);
  }
  return { kind: 'right', solutions };
}
