import type { Model } from '../language/syntax.ts';
import { parseRepresentation } from '../representations/representation.ts';
import { beyondQuick } from '../solver/search/beyondQuick.ts';
import { tracePropagation } from '../solver/stepper/run.ts';
import { serveJob } from './job.ts';

export interface BeyondQuickInput {
  readonly model: Model;
  readonly representation: string;
}

serveJob(({ model, representation: name }: BeyondQuickInput) => {
  const representation = parseRepresentation(name, model.universe);
  const { status, end } = tracePropagation(model, representation, { stepsKept: 0 });
  return beyondQuick(model, representation, status === 'failed' ? null : end.domains);
});
