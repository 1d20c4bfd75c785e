import { useMemo, type ReactNode } from 'react';
import { attempt, InputError } from '../../../language/errors.ts';
import type { Model } from '../../../language/syntax.ts';
import { decidedAt } from '../../../solver/replay/node.ts';
import { linesFor, printBranch } from '../../../solver/search/tree.ts';
import { useJob } from '../../../store/job.ts';
import { useNameOf } from '../../../store/ownOrders.ts';
import { modelOf, traceRunner } from '../../../store/propagation.ts';
import { Glossed } from '../../../ui/glossary/Glossed.tsx';
import { IconButton } from '../../../ui/Icon.tsx';
import { counted } from '../../../ui/words.ts';
import { openNode, textAtNode } from './openNode.ts';
import { constraintText } from '../../common/phrases.ts';
import { textAt } from '../replay/openBoth.ts';
import { lookAt } from '../inputs.ts';
import type { Racer } from '../useRace.ts';
import type { DrawnNode } from './outline.ts';
import { flip } from './TreePicture.tsx';

export function sentenceFor(
  { id, kind, branch, bound, counts, failedChoices }: DrawnNode,
  { tree }: Racer,
  model: Model,
): string {
  const better =
    bound !== null &&
    ` and an objective ${model.objective!.sense === 'minimize' ? 'below' : 'above'} ${bound}`;
  const start = branch ? `With ${printBranch(branch, model)}${better || ''},` : 'Before any choice,';
  const below = `${counted(counts.nodes, 'node')}, with ${counted(counts.fails, 'fail')} and ${counted(counts.solutions, 'solution')}`;
  if (failedChoices)
    return `From ${printBranch(branch!, model)} on, ${failedChoices} choices in a row fail. They make ${below}.`;
  const objective = tree.nodes.at(id)?.solution?.objective;
  switch (kind) {
    case 'choice':
      return `${start} propagation leaves some variable unfixed, so the search must choose.`;
    case 'fail':
      return `${start} propagation wipes out a domain. That is a fail, and the search goes back.`;
    case 'solution':
      return `${start} every variable is fixed: a solution${objective === undefined ? '' : `, with objective ${objective}`}.`;
    case 'folded':
      return `${start} there follow ${below}.`;
    case 'summary':
      return `${start} there follow ${below}. They were counted exactly, but not recorded.`;
  }
}

/** Explains why a node failed. Search records no reasons, so this propagates the node's model again with a trace. */
export function useCause(text: string | null, name: string): string | null {
  const input = useMemo(
    () => (text === null ? null : { model: modelOf(text), representations: [name], choices: [] }),
    [text, name],
  );
  const trace = useJob(traceRunner, input).result?.[0];
  const { arc = null, variable = null } = trace?.end.failure ?? {};
  if (!input || !trace || arc === null || variable === null) return null;
  return `No value left to ${input.model.variables[variable]} has a support in ${constraintText(input.model, trace.arcs[arc].constraint)}.`;
}

interface NodeControlsProps {
  readonly drawn: DrawnNode;
  readonly side: 0 | 1;
  readonly isChosen: boolean;
  /** The text of the button that opens the node. */
  readonly open: string;
  /** Left out if the node cannot be opened. */
  readonly onOpen: (() => void) | undefined;
}

export function NodeControls({ drawn, side, isChosen, open, onOpen }: NodeControlsProps): ReactNode {
  return (
    <div className="cluster controls">
      {(drawn.kind === 'folded' || drawn.children.length > 0) && (
        <button type="button" onClick={() => flip(side, drawn.id)}>
          {drawn.kind === 'folded' ? 'Unfold' : 'Fold'}
        </button>
      )}
      <button type="button" disabled={!onOpen} onClick={onOpen}>
        {open}
      </button>
      {isChosen && <IconButton bare icon="close" label="Close" onClick={() => lookAt({ node: null })} />}
    </div>
  );
}

interface NodeAnswerProps {
  readonly drawn: DrawnNode;
  readonly racer: Racer;
  /** The other tree's representation, which Propagate shows beside this one. */
  readonly rival?: string;
  readonly side: 0 | 1;
  readonly model: Model;
  readonly text: string;
  /** False for the node that is shown only because it is the latest. */
  readonly isChosen: boolean;
}

export function NodeAnswer({ drawn, racer, rival, side, model, text, isChosen }: NodeAnswerProps): ReactNode {
  const name = useNameOf()(racer.name);
  const lines = linesFor(model, racer.tree.nodes, drawn).join('\n');
  const atNode = useMemo(() => attempt(() => textAtNode(text, lines ? [lines] : [])), [text, lines]);
  const problem = atNode instanceof InputError && atNode.reason;
  const cause = useCause(
    isChosen && drawn.kind === 'fail' && typeof atNode === 'string' ? atNode : null,
    racer.name,
  );
  function open(alone: string): void {
    const decided = decidedAt(racer.tree.nodes, drawn);
    const forBoth =
      rival && rival !== racer.name && attempt(() => textAt({ text, model, guide: racer.name }, decided));
    if (typeof forBoth === 'string') openNode(forBoth, racer.name, rival);
    else openNode(alone, racer.name);
  }
  return (
    <section className="cluster answer" aria-label="Node">
      <p role="status">
        <b className="question">{drawn.kind === 'summary' ? name : `${name}, node ${drawn.id + 1}`}.</b>{' '}
        <Glossed>{sentenceFor(drawn, racer, model)}</Glossed> {cause}{' '}
        {problem && <span className="problem">{problem}</span>}
      </p>
      <NodeControls
        {...{ drawn, side, isChosen }}
        open="Open in Propagate"
        onOpen={atNode instanceof InputError ? undefined : () => open(atNode)}
      />
    </section>
  );
}
