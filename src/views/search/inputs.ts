import { namesOf, type Model } from '../../language/syntax.ts';
import type { Scenario } from '../../scenario/schema.ts';
import { racerOf, type SearchInputs, type StoredRacer } from '../../scenario/search.ts';
import { NEW_TREES, withModelChosen } from '../../scenario/sharedModel.ts';
import type { FieldSpec } from '../../store/field.ts';
import { inputsAccess, withInputs } from '../../store/inputs.ts';
import { useProblem } from '../../store/problem.ts';
import { MODEL_FIELD } from '../../store/propagation.ts';
import { useScenario, type EditOptions, type Scene, type SceneState } from '../../store/scene.ts';

export const { useInput, editInputs, setViewpoint } = inputsAccess('search');

const USUAL_RACERS = ['LVL', 'LL', 'VLL', 'VL'];

export function withAnotherRacer(racers: readonly StoredRacer[]): StoredRacer[] {
  const taken = racers.map((racer) => racerOf(racer).representation);
  return [...racers, USUAL_RACERS.find((name) => !taken.includes(name))!];
}

/** The racers that a section shows. A replay needs exactly two, so a lone racer gets a second. */
export function racersOnShow({ section, racers }: Pick<SearchInputs, 'section' | 'racers'>): StoredRacer[] {
  if (section !== 'replay') return racers;
  return racers.length > 1 ? racers.slice(0, 2) : withAnotherRacer(racers);
}

/** An edit that starts a different search. */
export function editSearch(scene: Scene, fields: Partial<SearchInputs>): void {
  editInputs(scene, { ...NEW_TREES, ...fields });
}

/** Chooses what to look for. A list of all solutions starts with the best. */
export function lookFor(scene: Scene, mode: SearchInputs['mode'], model: Model): void {
  const { objective } = model;
  const sort =
    mode === 'all' && objective
      ? { column: namesOf(model).length + 1, descending: objective.sense === 'maximize' }
      : { column: 0, descending: false };
  editSearch(scene, { mode, sort });
}

function withModel(fields: Partial<SearchInputs>): (scenario: Scenario) => Scenario {
  return (scenario) => withModelChosen(withInputs('search', { ...NEW_TREES, ...fields })(scenario));
}

export const SEARCH_MODEL_FIELD: FieldSpec = { ...MODEL_FIELD, write: (model) => withModel({ model }) };

/** Whether the user has a text, readable or not, in place of the generator's. */
export function hasOwnText({ scenario, drafts }: SceneState): boolean {
  return scenario.search.model !== null || drafts[MODEL_FIELD.name] !== undefined;
}

/** Replaces the model. What the user had written stays in their recent work. */
export function openModel(scene: Scene, model: string | null, fields: Partial<SearchInputs> = {}): void {
  const { scenario, drafts } = scene.store.getState();
  scene.open(withModel({ why: false, ...fields, model })(scenario), {
    drafts: { ...drafts, [MODEL_FIELD.name]: undefined },
  });
}

/** A change to the generator, whose text then replaces the user's own. */
export function editProblem(scene: Scene, fields: Partial<SearchInputs>, options?: EditOptions): void {
  if (hasOwnText(scene.store.getState())) openModel(scene, null, fields);
  else scene.edit(withModel(fields), options);
}

/** The text that is searched, which is the last that could be read. */
export function useModelText(): string {
  const problem = useProblem();
  return useInput('model') ?? problem.text;
}

/** Whether the editor holds a later text, which cannot be read. */
export function useHasDraft(): boolean {
  return useScenario(({ drafts }) => drafts[MODEL_FIELD.name] !== undefined);
}
