import { linkError, seal, unseal } from './envelope.ts';
import type { Scenario } from './schema.ts';
import { restoredScenario, storedForm } from './stored.ts';

/** The part of a link after its #. */
export function fragmentOf(scenario: Scenario): string {
  return seal(JSON.stringify(storedForm(scenario)));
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
  const scenario = restoredScenario(parseJson(unseal(fragment)));
  if (!scenario) throw linkError('damaged');
  return scenario;
}

/** Whether pasted text is meant as a link, whole or not. */
export function looksLikeLink(text: string): boolean {
  return /^\s*[<("']?(?:(?:https?|file):\/\/\S*#v\d|#v\d+-\d)/.test(text);
}
