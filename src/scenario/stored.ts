import * as v from 'valibot';
import { inRange } from '../kernel/box.ts';
import { isWithin } from '../kernel/multiset.ts';
import { attempt, InputError } from '../language/errors.ts';
import { parseModel } from '../language/model.ts';
import { integerAt } from '../language/syntax.ts';
import type { Deck } from './lecture.ts';
import { ParameterError } from './problems/problem.ts';
import type { PropagateInputs } from './propagate.ts';
import { isRecord, type Stored } from './record.ts';
import { DEFAULT_SCENARIO, inputsSchema, scenarioSchema, type Inputs, type Scenario } from './schema.ts';
import { problemOf, type SearchInputs } from './search.ts';
import { fitsItsUniverse } from './universe.ts';

function withoutDefaults(value: unknown, standard: unknown): unknown {
  if (JSON.stringify(value) === JSON.stringify(standard)) return undefined;
  if (!isRecord(value) || !isRecord(standard)) return value;
  const fields = Object.entries(value).map(([key, part]) => [key, withoutDefaults(part, standard[key])]);
  return Object.fromEntries(fields.filter(([, part]) => part !== undefined));
}

/** What a link, a file or a draft stores: the fields that do not have their defaults. */
export function storedForm(scenario: Inputs | Scenario): Stored {
  return (withoutDefaults(scenario, DEFAULT_SCENARIO) ?? {}) as Stored;
}

/** What a scenario shows, apart from the slide over it and the frame around it. */
export function inputsIn({ lecture: _lecture, frame: _frame, ...inputs }: Scenario): Inputs {
  return inputs;
}

/** Whether the model can be read, and has the value that is asked about. */
function fitsItsModel({ model: text, asked }: PropagateInputs): boolean {
  const model = attempt(() => parseModel(text));
  if (model instanceof InputError) return false;
  if (!asked) return true;
  const declared = integerAt(model, asked.variable);
  if (declared) return asked.value.length === 1 && inRange([declared.lower, declared.upper], asked.value[0]);
  return asked.variable < model.variables.length && isWithin(asked.value, model.universe);
}

/** Whether each generator's parameters are sound, and the user's own text if there is any. */
function hasAModel(search: SearchInputs): boolean {
  try {
    for (const problem of ['steiner', 'golfers', 'templates'] as const) problemOf({ ...search, problem });
    if (search.model !== null) parseModel(search.model);
    return true;
  } catch (error) {
    if (error instanceof ParameterError || error instanceof InputError) return false;
    throw error;
  }
}

function restored<Output extends Inputs>(
  schema: v.GenericSchema<unknown, Output>,
  stored: unknown,
): Output | null {
  const { success, output } = v.safeParse(schema, stored, { abortEarly: true });
  if (!isRecord(stored) || !success) return null;
  return fitsItsUniverse(output) && fitsItsModel(output.propagate) && hasAModel(output.search)
    ? output
    : null;
}

/** Reads stored inputs. Returns null if they are not valid. */
export function restoredInputs(stored: unknown): Inputs | null {
  return restored(inputsSchema, stored);
}

function isSoundDeck({ slides }: Deck): boolean {
  return slides.every(({ picture }) => restoredInputs(picture) !== null);
}

export function restoredScenario(stored: unknown): Scenario | null {
  const scenario = restored(scenarioSchema, stored);
  return scenario?.lecture && 'deck' in scenario.lecture && !isSoundDeck(scenario.lecture.deck)
    ? null
    : scenario;
}
