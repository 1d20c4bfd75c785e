import { edit, inScene } from '../../store/scenario.ts';
import { MODEL_FIELD } from '../../store/propagation.ts';

/** Past the end of any trace. */
const FIXPOINT = Number.MAX_SAFE_INTEGER;

/** Opens a model in the stepper: at its start, or with some lines added and at their fixpoint. */
export function openInPropagate(
  text: string,
  [main, beside = null]: readonly (string | null)[],
  lines?: readonly string[],
): void {
  const model = lines?.length
    ? `${text.trimEnd()}\n\n# What the search has decided at this node\n${lines.join('\n')}\n`
    : text;
  // Throws an InputError, before anything has changed, if the added lines take the text past its limit.
  MODEL_FIELD.read(model);
  const scene = inScene('propagate', {
    model,
    main: main!,
    beside,
    choices: [],
    step: lines ? FIXPOINT : 0,
    fine: 0,
    asked: null,
  });
  edit((scenario) => ({ ...scene(scenario), tab: 'propagate' }), { field: MODEL_FIELD.name });
}
