import { recentCache } from '../kernel/cache.ts';
import { parseModel, readModel } from '../language/model.ts';
import { printModel } from '../language/print.ts';
import type { Model } from '../language/syntax.ts';
import { MODEL_FIELD_NAME, NEW_NETWORK, withModelChosen } from '../scenario/sharedModel.ts';
import type { ConstraintSupport } from '../solver/stepper/explain.ts';
import type { Trace } from '../solver/stepper/trace.ts';
import type { Outcomes, OutcomesInput } from '../worker/outcomes.worker.ts';
import OutcomesWorker from '../worker/outcomes.worker.ts?worker';
import type { SupportsInput } from '../worker/supports.worker.ts';
import SupportsWorker from '../worker/supports.worker.ts?worker';
import type { TraceInput } from '../worker/trace.worker.ts';
import TraceWorker from '../worker/trace.worker.ts?worker';
import type { FieldSpec } from './field.ts';
import { jobRunner } from './job.ts';
import { withInputs } from './scenario.ts';

export const traceRunner = jobRunner<TraceInput, Trace[]>(() => new TraceWorker());
export const outcomesRunner = jobRunner<OutcomesInput, Outcomes>(() => new OutcomesWorker());
export const supportsRunner = jobRunner<SupportsInput, ConstraintSupport[]>(() => new SupportsWorker());

const models = recentCache<Model>(4);

/** The same object for the same text, so that what is derived from it can be memoised. */
export function modelOf(text: string): Model {
  return models(text, () => parseModel(text));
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
