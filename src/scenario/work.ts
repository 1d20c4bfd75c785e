import * as v from 'valibot';
import { attempt, InputError } from '../language/errors.ts';
import { LINK_VERSION } from './envelope.ts';
import { migratedScenario } from './migration.ts';
import type { Scenario } from './schema.ts';
import { restoredScenario, storedForm } from './stored.ts';

export const draftsSchema = v.record(v.string(), v.optional(v.string()));

/** A scenario, with the text that the user has typed and that it cannot hold. */
export interface Work {
  readonly scenario: Scenario;
  readonly drafts: v.InferOutput<typeof draftsSchema>;
}

/** What a user can write, as opposed to how they view it. Two pieces of work are the same if this text is. */
export function writtenIn({ scenario, drafts }: Work): string {
  const { universe, orders, propagate, search, theorems } = scenario;
  return JSON.stringify([
    [universe, orders.set, orders.own],
    [propagate.model, propagate.choices],
    [search.model, search.steiner, search.golfers, search.templates],
    [theorems.formula, theorems.constraint],
    drafts,
  ]);
}

export function printWork({ scenario, drafts }: Work): string {
  return JSON.stringify({ lexbounds: LINK_VERSION, scenario: storedForm(scenario), drafts });
}

/** Version 2 stored work without a version number. */
const storedWork = v.pipe(
  v.string(),
  v.parseJson(),
  v.object({ lexbounds: v.optional(v.number(), 2), scenario: v.unknown(), drafts: draftsSchema }),
);

/** Returns null if the text is damaged, or is from a newer version. */
export function parseWork(text: string | null): Work | null {
  const { success, output } = v.safeParse(storedWork, text);
  if (!success || output.lexbounds > LINK_VERSION) return null;
  const scenario = attempt(() => restoredScenario(migratedScenario(output.scenario, output.lexbounds)));
  return scenario && !(scenario instanceof InputError) ? { scenario, drafts: output.drafts } : null;
}
