import { attempt, InputError } from '../language/errors.ts';
import { linkError, seal, unseal, type Unsealed } from './envelope.ts';
import { recoveredFragment } from './linkRecovery.ts';
import { migratedScenario } from './migration.ts';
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

function contentOf(link: string): Unsealed {
  const fragment = link.slice(link.indexOf('#') + 1).replace(/\s/g, '');
  const content = attempt(() => unseal(fragment));
  return content instanceof InputError ? unseal(recoveredFragment(link) ?? fragment) : content;
}

/** Reads a fragment, or a text with a link from any host. It throws an InputError that says what is wrong with it. */
export function scenarioOf(link: string): Scenario {
  const { text, version } = contentOf(link);
  const scenario = restoredScenario(migratedScenario(parseJson(text), version));
  if (!scenario) throw linkError('damaged');
  return scenario;
}

/** Whether there is a link, whole or not, anywhere in the text. */
export function holdsLink(text: string): boolean {
  return recoveredFragment(text) !== undefined;
}

/** Whether pasted text is meant as a link, whole or not: it starts with one. */
export function looksLikeLink(text: string): boolean {
  const start = text.replace(/^(?:[\s<>(["'“‘«`*\p{Cf}]|URL:){0,200}/u, '');
  return (
    /^(?:(?:https?|file):\/\/\S*(?:#|%23)v\d|#v\d+-\d)/.test(start) ||
    (/^(?:(?:https?|file)[:%]|[\w.-]{1,200}[.:]\w+\/|(?:#|%23)?v\d)/i.test(start) && holdsLink(text))
  );
}
