import * as v from 'valibot';
import { linkError, seal, unseal } from './envelope.ts';
import { fitsItsModel } from './propagate.ts';
import { DEFAULT_SCENARIO, scenarioSchema, type Scenario } from './schema.ts';
import { hasAModel } from './search.ts';
import { fitsItsUniverse } from './universe.ts';

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function withoutDefaults(value: unknown, standard: unknown): unknown {
  if (JSON.stringify(value) === JSON.stringify(standard)) return undefined;
  if (!isRecord(value) || !isRecord(standard)) return value;
  return Object.fromEntries(
    Object.entries(value).map(([key, part]) => [key, withoutDefaults(part, standard[key])]),
  );
}

/** The part of a link after its #. */
export function fragmentOf(scenario: Scenario): string {
  return seal(JSON.stringify(withoutDefaults(scenario, DEFAULT_SCENARIO) ?? {}));
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw linkError('damaged');
  }
}

/** Reads a fragment, or a whole link from any host. It throws an InputError that says what is wrong with it. */
export function scenarioOf(link: string): Scenario {
  const fragment = link.slice(link.indexOf('#') + 1).replace(/\s/g, '');
  const stored = parseJson(unseal(fragment));
  const checked = v.safeParse(scenarioSchema, stored, { abortEarly: true });
  if (
    !isRecord(stored) ||
    !checked.success ||
    !fitsItsUniverse(checked.output) ||
    !fitsItsModel(checked.output.propagate) ||
    !hasAModel(checked.output.search)
  )
    throw linkError('damaged');
  return checked.output;
}

/** Whether pasted text is meant as a link, whole or not. */
export function looksLikeLink(text: string): boolean {
  return /^\s*[<("']?(?:(?:https?|file):\/\/\S*#v\d|#v\d+-\d)/.test(text);
}
