import { useMemo } from 'react';
import { namesOf, type Model } from '../../language/syntax.ts';
import type { Scenario } from '../../scenario/schema.ts';
import { racerOf, type SearchInputs } from '../../scenario/search.ts';
import { NEW_TREES, withModelChosen } from '../../scenario/sharedModel.ts';
import { modeFor, type SearchMode } from '../../solver/search/progress.ts';
import type { FieldSpec } from '../../store/field.ts';
import { MODEL_FIELD } from '../../store/propagation.ts';
import { edit, withInputs, useScenario, type EditOptions } from '../../store/scenario.ts';
import { sceneAccess } from '../../store/scenario.ts';

export const { useInput, currentScene, lookAt } = sceneAccess('search');

const USUAL_RACERS = ['LVL', 'LL', 'VLL', 'VL'];

export function anotherRacer(racers: readonly string[]): string {
  return USUAL_RACERS.find((name) => !racers.includes(name))!;
}

/** An edit that starts a different search. */
export function editSearch(fields: Partial<SearchInputs>, options?: EditOptions): void {
  edit(withInputs('search', { ...NEW_TREES, ...fields }), options);
}

/** A list of all solutions starts with the best. */
export function lookFor(mode: SearchInputs['mode'], model: Model): void {
  const { objective } = model;
  const sort =
    mode === 'all' && objective
      ? { column: namesOf(model).length + 1, descending: objective.sense === 'maximize' }
      : { column: 0, descending: false };
  editSearch({ mode, sort });
}

function withModel(fields: Partial<SearchInputs>): (scenario: Scenario) => Scenario {
  return (scenario) => withModelChosen(withInputs('search', { ...NEW_TREES, ...fields })(scenario));
}

export const SEARCH_MODEL_FIELD: FieldSpec = { ...MODEL_FIELD, write: (model) => withModel({ model }) };

/** A change to the generator, whose text then replaces the user's own. */
export function editProblem(fields: Partial<SearchInputs>, burst?: string): void {
  edit(withModel({ ...fields, model: null }), { field: MODEL_FIELD.name, burst });
}

/** Whether the user has edited the model's text, validly or not. The generator's controls would then overwrite it. */
export function useOwnText(): boolean {
  return useScenario(
    ({ scenario, drafts }) => scenario.search.model !== null || drafts[SEARCH_MODEL_FIELD.name] !== undefined,
  );
}

/** What the search looks for in this model. */
export function useMode(model: Model): SearchMode {
  return modeFor(model, useInput('mode'));
}

/** Replaces the model with the user's own text. */
export function editModel(model: string, fields: Partial<SearchInputs> = {}): void {
  edit(withModel({ ...fields, model }), { field: MODEL_FIELD.name });
}

export const namesIn = (racers: SearchInputs['racers']): string[] =>
  racers.map((racer) => racerOf(racer).representation);

export function useRacerNames(): string[] {
  const racers = useInput('racers');
  return useMemo(() => namesIn(racers), [racers]);
}
