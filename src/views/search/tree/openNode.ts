import { modelOf } from '../../../store/propagation.ts';
import { openInPropagate } from '../../common/open.ts';

/** Past the end of any trace. */
const FIXPOINT = Number.MAX_SAFE_INTEGER;

/** Opens a node in the stepper. Throws an InputError, having changed nothing, if its lines take the text past a limit. */
export function openNode(text: string, main: string, lines: readonly string[]): void {
  const model =
    lines.length > 0
      ? `${text.trimEnd()}\n\n# What the search has decided at this node\n${lines.join('\n')}\n`
      : text;
  modelOf(model);
  openInPropagate({ model, main, beside: null, step: FIXPOINT });
}
