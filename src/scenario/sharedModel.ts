// Propagate and Search work on the model that the user last wrote or chose in either. Each view still holds a
// model of its own, since a link may hold two. The newer replaces the other when the user turns to that view.
import type { Scenario, Tab } from './schema.ts';
import { problemOf, type SearchInputs } from './search.ts';

/** Both editors are one field, so that text which cannot be read yet is in both. */
export const MODEL_FIELD_NAME = 'model';

/** Resets the fields that number steps, constraints or variables, which mean nothing in another network. */
export const NEW_NETWORK = {
  choices: [],
  step: 0,
  fine: 0,
  asked: null,
  node: null,
  only: null,
} satisfies Partial<Scenario['propagate']>;

/** Resets the fields that hold node numbers, which mean nothing in another tree. */
export const NEW_TREES: Partial<SearchInputs> = {
  shown: null,
  node: null,
  flipped: [],
  page: 0,
  solution: null,
};

/** In links of formats 1 and 2, a node's decisions are part of the model's text, under this line. */
export const NODE_COMMENT = '# What the search has decided at this node';

const textOf = (search: SearchInputs): string => search.model ?? problemOf(search).text;

/** Records that the user has just written or chosen the model of the open view, if it has one. Search propagates it quickly. */
export function withModelChosen(scenario: Scenario): Scenario {
  const { tab } = scenario;
  if (tab !== 'propagate' && tab !== 'search') return scenario;
  return { ...scenario, newerModel: tab, search: { ...scenario.search, propagation: 'quick' } };
}

/** Opens a view, and brings the newer model to it. */
export function turnedTo(scenario: Scenario, tab: Tab): Scenario {
  const { newerModel, propagate, search } = scenario;
  const turned = { ...scenario, tab };
  if (!newerModel || tab === newerModel || (tab !== 'propagate' && tab !== 'search')) return turned;
  const shared = { ...turned, newerModel: null };
  if (propagate.model === textOf(search)) return shared;
  if (tab === 'propagate')
    return { ...shared, propagate: { ...propagate, ...NEW_NETWORK, model: textOf(search) } };
  const model = propagate.model === problemOf(search).text ? null : propagate.model;
  const section = search.section === 'replay' ? 'replay' : 'race';
  return { ...shared, search: { ...search, ...NEW_TREES, section, model } };
}
