import type { Model } from '../../language/syntax.ts';
import { parseRepresentation } from '../../representations/representation.ts';
import { traceInStep } from './lockStep.ts';
import { tracePropagation, type TraceOptions } from './run.ts';
import type { Choice, Trace } from './trace.ts';

export interface TraceInput {
  readonly model: Model;
  readonly representations: readonly string[];
  readonly choices: readonly Choice[];
  /** Whether the others keep in step with the first. */
  readonly together?: boolean;
}

/** A trace in each representation. `optionsFor` is given the representation's place in the list. */
export function traceEach(
  { model, representations, choices, together }: TraceInput,
  optionsFor: (place: number) => TraceOptions,
): Trace[] {
  const traces: Trace[] = [];
  for (const [i, name] of representations.entries()) {
    const representation = parseRepresentation(name, model.universe);
    const options = { ...optionsFor(i), choices };
    traces.push(
      together && i > 0
        ? traceInStep(traces[0], model, representation, options)
        : tracePropagation(model, representation, options),
    );
  }
  return traces;
}
