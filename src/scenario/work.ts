import * as v from 'valibot';
import { attempt, InputError } from '../language/errors.ts';
import { LINK_VERSION } from './envelope.ts';
import { migratedScenario } from './migration.ts';
import { DEFAULT_SCENARIO, type Scenario } from './schema.ts';
import { restoredScenario, storedForm } from './stored.ts';
import { VIEWS } from './views.ts';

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

const LONGEST_SUMMARY = 120;

/** One line by which the user can tell a piece of work from their others: what they wrote, the open view's first. */
export function summaryOf({ scenario, drafts }: Work): string {
  const { tab, universe, orders, propagate, search, theorems } = scenario;
  const unlike = (text: string, usual: string): string => (text === usual ? '' : text);
  const ownOrders = orders.own.map(({ name }) => name).join(', ');
  const texts = {
    orders: [
      unlike(universe, DEFAULT_SCENARIO.universe),
      unlike(orders.set, DEFAULT_SCENARIO.orders.set),
      ownOrders,
    ],
    propagate: [unlike(propagate.model, DEFAULT_SCENARIO.propagate.model)],
    search: [search.model],
    theorems: [
      unlike(theorems.formula, DEFAULT_SCENARIO.theorems.formula),
      unlike(theorems.constraint, DEFAULT_SCENARIO.theorems.constraint),
    ],
  };
  const all = [
    drafts.model,
    drafts.universe,
    drafts.set,
    ...(texts[tab as keyof typeof texts] ?? []),
    ...Object.values(texts).flat(),
  ];
  const summary =
    [...new Set(all.filter((text) => text?.trim()))].join(' · ') || `Your settings in ${VIEWS[tab].title}`;
  return summary
    .trim()
    .replace(/;?\s*\n\s*/g, '; ')
    .slice(0, LONGEST_SUMMARY);
}
