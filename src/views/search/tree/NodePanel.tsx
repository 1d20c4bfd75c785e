import { useMemo, type ReactNode } from 'react';
import { printCount } from '../../../kernel/print.ts';
import { InputError } from '../../../language/errors.ts';
import type { Model } from '../../../language/syntax.ts';
import { useJob } from '../../../store/job.ts';
import { takeToPropagate, traceJob } from '../../../store/propagation.ts';
import { useScene } from '../../../store/scene.ts';
import { Glossed } from '../../../ui/glossary/Glossed.tsx';
import { IconButton } from '../../../ui/Icon.tsx';
import { Sentence } from '../../../ui/Sentence.tsx';
import { constraintText, variableName } from '../../common/phrases.ts';
import { setViewpoint } from '../inputs.ts';
import { followerSentence } from '../replay/words.ts';
import type { RaceView } from '../useRace.ts';
import { modelOfOpening, nodeSentence, openingOf } from './nodes.ts';
import styles from './tree.module.css';
import { flip, type TreesView } from './useTrees.ts';

/** Explains why a node failed. Search records no reasons, so this propagates the node's model again with a trace. */
function useCause(model: Model | null, representation: string): string {
  const input = useMemo(
    () => model && { model, representations: [representation], choices: [] },
    [model, representation],
  );
  const trace = useJob(traceJob, input).result?.[0];
  const { arc = null, variable = null } = trace?.end.failure ?? {};
  if (!model || !trace || arc === null || variable === null) return '';
  return `No value left to ${variableName(model, variable)} has a support in ${constraintText(model, trace.arcs[arc].constraint)}.`;
}

interface NodeProps {
  readonly race: RaceView;
  readonly current: NonNullable<TreesView['current']>;
}

/** What happens at a node. In a replay it also says what the follower makes of it. */
export function NodeSentence({
  race,
  current,
  cause = '',
}: NodeProps & { readonly cause?: string }): ReactNode {
  const {
    node,
    tree: { side, standing },
  } = current;
  const isFollowers = node.mark?.kind === 'earlier';
  return (
    <Sentence>
      <b className={styles.place}>
        {node.kind === 'summary' ? `${standing.name}.` : `${standing.name}, node ${printCount(node.id + 1)}.`}
      </b>{' '}
      <Glossed>{nodeSentence(node, standing, race.model)}</Glossed> {!isFollowers && cause}{' '}
      {node.mark && <b>{followerSentence(node, race.standings[1 - side].name)}</b>} {isFollowers && cause}
    </Sentence>
  );
}

function NodeAnswer({ race, current }: NodeProps): ReactNode {
  const scene = useScene();
  const { tree, node, isChosen } = current;
  const opening = openingOf(race, tree, node);
  const atNode = isChosen ? modelOfOpening(opening) : null;
  const fails = node.mark?.kind === 'earlier' || (node.kind === 'fail' && node.mark?.kind !== 'saved');
  const cause = useCause(fails && !(atNode instanceof InputError) ? atNode : null, opening.main);
  function open(): void {
    // Choosing the node shows the error, if it has one.
    if (modelOfOpening(opening) instanceof InputError) setViewpoint(scene, { node: [tree.side, node.id] });
    else takeToPropagate(scene, opening);
  }
  return (
    <section className={styles.answer} aria-label="Node">
      <div role="status">
        <NodeSentence {...{ race, current, cause }} />
        {atNode instanceof InputError && <p className="problem">{`It cannot be opened. ${atNode.reason}`}</p>}
      </div>
      <div className="cluster controls">
        {(node.kind === 'folded' || node.children.length > 0) && (
          <button type="button" onClick={() => flip(scene, tree.side, node.id)}>
            {node.kind === 'folded' ? 'Unfold' : 'Fold'}
          </button>
        )}
        <button
          type="button"
          disabled={atNode instanceof InputError || node.failedChoices !== undefined}
          onClick={open}
        >
          {race.guide === undefined ? 'Open in Propagate' : 'Open both in Propagate'}
        </button>
        {isChosen && (
          <IconButton bare icon="close" label="Close" onClick={() => setViewpoint(scene, { node: null })} />
        )}
      </div>
    </section>
  );
}

export function NodePanel({
  race,
  trees: { current },
}: {
  readonly race: RaceView;
  readonly trees: TreesView;
}): ReactNode {
  return current && <NodeAnswer {...{ race, current }} />;
}
