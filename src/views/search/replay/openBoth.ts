import type { Model } from '../../../language/syntax.ts';
import { parseRepresentation } from '../../../representations/representation.ts';
import { writeNode, type Decided } from '../../../solver/replay/node.ts';
import { clockOf } from '../../../solver/stepper/clock.ts';
import { modelOf, traceRunner } from '../../../store/propagation.ts';
import { withInputs, look, useScenario } from '../../../store/scenario.ts';
import type { ReplayMark } from '../tree/marks.ts';
import { openNode, textAtNode } from '../tree/openNode.ts';

/** A model, and the names of the two representations that replay it. */
export interface ReplayPair {
  readonly text: string;
  readonly model: Model;
  readonly guide: string;
  readonly follower: string;
}

/**
 * The model at a node, as a text that means the same in both representations.
 * Throws an InputError if it is past a limit.
 */
export function textAt({ text, model, guide }: Omit<ReplayPair, 'follower'>, decided: Decided): string {
  const written = writeNode(text, model, parseRepresentation(guide, model.universe).inUse, decided);
  return textAtNode(written.text, written.lines);
}

/** Search records no revisions, so the step of the wipe-out is known only once Propagate has traced the node. */
function goToWipeOut(): void {
  const opened = useScenario.getState().scenario.propagate;
  const unsubscribe = traceRunner.store.subscribe(({ input, result }) => {
    const isAsOpened = useScenario.getState().scenario.propagate === opened;
    const isOurs = input?.model === modelOf(opened.model) && input.representations.length === 2;
    const trace = isAsOpened && isOurs ? result?.[0] : undefined;
    if (trace || !isAsOpened) unsubscribe();
    if (trace?.status === 'failed') look(withInputs('propagate', { step: clockOf(trace, []).last }));
  });
}

/**
 * Opens a node in Propagate. The representation that fails there comes first,
 * since the network and sentences follow it.
 */
export function openBoth({ guide, follower }: ReplayPair, atNode: string, kind: ReplayMark['kind']): void {
  const [main, beside] = kind === 'earlier' || kind === 'saved' ? [follower, guide] : [guide, follower];
  openNode(atNode, main, beside);
  goToWipeOut();
}
