import { sceneInPage } from '../../../store/page.ts';
import { NODE_COMMENT } from '../../../scenario/sharedModel.ts';
import { modelOf } from '../../../store/propagation.ts';
import { openInPropagate } from '../../common/open.ts';

/** A step past the end of any trace, so that Propagate opens at the fixpoint. */
const FIXPOINT = Number.MAX_SAFE_INTEGER;

/** The model at a node. Throws an InputError if its lines take the text past a limit. */
export function textAtNode(text: string, lines: readonly string[]): string {
  const longer = lines.length > 0 ? `${text.trimEnd()}\n\n${NODE_COMMENT}\n${lines.join('\n')}\n` : text;
  modelOf(longer);
  return longer;
}

export function openNode(model: string, main: string, beside: string | null = null): void {
  openInPropagate(sceneInPage(), { model, main, beside, step: FIXPOINT });
}
