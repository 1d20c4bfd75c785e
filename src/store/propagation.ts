import * as v from 'valibot';
import { recentCache } from '../kernel/cache.ts';
import { parseModel, readModel } from '../language/model.ts';
import { parseOrder } from '../language/order.ts';
import { printModel } from '../language/print.ts';
import type { Model } from '../language/syntax.ts';
import { LAST_STEP, propagateInputs, type PropagateInputs } from '../scenario/propagate.ts';
import { MODEL_FIELD_NAME, NEW_NETWORK, withModelChosen } from '../scenario/sharedModel.ts';
import { modelReadIn } from '../solver/replay/positions.ts';
import type { BeyondQuick } from '../solver/search/beyondQuick.ts';
import type { ConstraintSupport } from '../solver/stepper/explain.ts';
import type { Trace } from '../solver/stepper/trace.ts';
import type { BeyondQuickInput } from '../worker/beyondQuick.worker.ts';
import BeyondQuickWorker from '../worker/beyondQuick.worker.ts?worker';
import type { Outcomes, OutcomesInput } from '../worker/outcomes.worker.ts';
import OutcomesWorker from '../worker/outcomes.worker.ts?worker';
import type { SupportsInput } from '../worker/supports.worker.ts';
import SupportsWorker from '../worker/supports.worker.ts?worker';
import type { TraceInput } from '../worker/trace.worker.ts';
import TraceWorker from '../worker/trace.worker.ts?worker';
import type { FieldSpec } from './field.ts';
import { withInputs } from './inputs.ts';
import { defineJob } from './job.ts';
import type { Scene } from './scene.ts';

export const traceJob = defineJob<TraceInput, Trace[]>(() => new TraceWorker());
export const beyondQuickJob = defineJob<BeyondQuickInput, BeyondQuick | null>(() => new BeyondQuickWorker());
export const outcomesJob = defineJob<OutcomesInput, Outcomes>(() => new OutcomesWorker());
export const supportsJob = defineJob<SupportsInput, ConstraintSupport[]>(() => new SupportsWorker());

const models = recentCache<Model>(4);

/** The same object for the same text, so that what is derived from it can be memoised. */
export function modelOf(text: string): Model {
  return models(text, () => parseModel(text));
}

const modelsAtNodes = recentCache<Model>(4);

/**
 * What is propagated: the model's constraints, or `only` some of them, and then the decisions at a node of its search.
 * Throws an InputError if those do not fit the model, or take it past a limit.
 */
export function modelAt(
  text: string,
  node: PropagateInputs['node'],
  only: PropagateInputs['only'] = null,
): Model {
  if (!node && !only) return modelOf(text);
  return modelsAtNodes(JSON.stringify([text, node, only]), () => {
    const whole = node ? parseModel([text, ...node.decisions].join('\n')) : modelOf(text);
    const kept = only && new Set(only);
    const constraints = whole.constraints.filter(
      ({ span }, i) => !kept || kept.has(i) || span.from > text.length,
    );
    const model = { ...whole, constraints };
    return node?.order ? modelReadIn(parseOrder(node.order, model.universe), model) : model;
  });
}

/** Opens the model of Search in Propagate, and leaves Search as it is. Text that cannot be read yet stays in the editor. */
export function takeToPropagate(
  scene: Scene,
  fields: Pick<PropagateInputs, 'model'> & Partial<PropagateInputs>,
): void {
  const { scenario, drafts } = scene.store.getState();
  const propagate = { ...v.parse(propagateInputs, {}), step: fields.node ? LAST_STEP : 0, ...fields };
  scene.open({ ...scenario, tab: 'propagate', newerModel: null, propagate }, { drafts });
  scrollTo(0, 0);
}

export const MODEL_FIELD: FieldSpec = {
  name: MODEL_FIELD_NAME,
  read: modelOf,
  reader: readModel,
  write: (model) => (scenario) => {
    // Step numbers and choices refer to one network, so they survive only a change of comments or spelling.
    const same = printModel(modelOf(model)) === printModel(modelOf(scenario.propagate.model));
    return withModelChosen(withInputs('propagate', { model, ...(!same && NEW_NETWORK) })(scenario));
  },
};
