import { useMemo, type ReactNode } from 'react';
import { attempt, InputError } from '../../language/errors.ts';
import { respell } from '../../language/respell.ts';
import { LAST_STEP, type PropagateInputs, type SearchNode } from '../../scenario/propagate.ts';
import { dependsOnOrder } from '../../solver/replay/positions.ts';
import { fitsModel } from '../../solver/stepper/choices.ts';
import { useJob } from '../../store/job.ts';
import { useNameOf } from '../../store/ownOrders.ts';
import { beyondQuickJob, modelAt, modelOf } from '../../store/propagation.ts';
import { useScene, type Scene } from '../../store/scene.ts';
import { Alert } from '../../ui/Alert.tsx';
import { IconButton } from '../../ui/Icon.tsx';
import { Sentence } from '../../ui/Sentence.tsx';
import { counted } from '../../ui/words.ts';
import { shortList, variableName } from '../common/phrases.ts';
import styles from './Choices.module.css';
import { editInputs, useInput, withdraw } from './inputs.ts';
import type { Run } from './runs.ts';
import { arcText, decisionText } from './words/phrases.ts';

// What is propagated besides the user's model. Each part is shown apart from it, and can be removed.

const MOST_CHOICES_SHOWN = 5;

interface RunProps {
  readonly run: Run;
}

interface ChipProps {
  readonly text: string;
  /** What its button does to it. */
  readonly verb: string;
  readonly onRemove: () => void;
}

function Chip({ text, verb, onRemove }: ChipProps): ReactNode {
  return (
    <span className={styles.chip}>
      <Sentence as="span">{text}</Sentence>
      <IconButton bare icon="close" label={`${verb} ${text}`} onClick={onRemove} />
    </span>
  );
}

/** Changes which constraints there are. That renumbers the arcs, so the user's choices go. */
function changeNetwork(scene: Scene, fields: Pick<Partial<PropagateInputs>, 'node' | 'only'>): void {
  editInputs(scene, { ...fields, choices: [], step: LAST_STEP, fine: 0 });
}

function BeyondQuickNote({ run: { model, trace } }: RunProps): ReactNode {
  const representation = trace.representation.name;
  const { result } = useJob(
    beyondQuickJob,
    useMemo(() => ({ model, representation }), [model, representation]),
  );
  const name = useNameOf()(representation);
  if (!result) return null;
  const narrowed = shortList(result.variables.map((variable) => variableName(model, variable)));
  return (
    <Sentence className={styles.remark}>
      The stepper is exact, so in {name} it prunes more than the quick search did:{' '}
      {result.fails ? 'it fails here, where that search went on.' : `it narrows ${narrowed} further.`}
    </Sentence>
  );
}

function NodeDecisions({ run, node }: RunProps & { readonly node: SearchNode }): ReactNode {
  const [scene, nameOf, text] = [useScene(), useNameOf(), useInput('model')];
  const problem = useMemo(() => attempt(() => modelAt(text, node)), [text, node]);
  const remove = (place: number): void =>
    changeNetwork(scene, { node: { ...node, decisions: node.decisions.toSpliced(place, 1) } });
  return (
    <div className={styles.list} role="group" aria-label="Decisions of the search">
      <span className="quiet">
        {node.decisions.length > 0 ? 'The search decided' : 'The root of the search'}
      </span>
      {node.decisions.map((decision, i) => (
        <Chip
          key={i}
          verb="Remove"
          text={nameOf(respell(decision, run.model.universe))}
          onRemove={() => remove(i)}
        />
      ))}
      <button
        type="button"
        className="link quiet controls"
        onClick={() => changeNetwork(scene, { node: null })}
      >
        Leave this node
      </button>
      {node.order && dependsOnOrder(modelOf(text)) && (
        <Sentence className={`${styles.remark} quiet`}>
          The model’s ⪯ is read in {nameOf(node.order)}, as in the search.
        </Sentence>
      )}
      <Alert
        text={
          problem instanceof InputError && `These do not fit the model, and are left out. ${problem.reason}`
        }
      />
      {node.quick && <BeyondQuickNote run={run} />}
    </div>
  );
}

function OnlySome({ only }: { readonly only: readonly number[] }): ReactNode {
  const [scene, { constraints }] = [useScene(), modelOf(useInput('model'))];
  const kept = new Set(only.filter((index) => index < constraints.length));
  return (
    <div className={styles.list} role="group" aria-label="Constraints in use">
      <Sentence className="quiet">
        Only {kept.size} of the model’s {counted(constraints.length, 'constraint')}, from the marked lines.
      </Sentence>
      <button
        type="button"
        className="link quiet controls"
        onClick={() => changeNetwork(scene, { only: null })}
      >
        Use them all
      </button>
    </div>
  );
}

function OwnChoices({ run }: RunProps): ReactNode {
  const [scene, nameOf] = [useScene(), useNameOf()];
  const choices = [...useInput('choices').entries()].filter(([, choice]) =>
    fitsModel(choice, run.model, run.trace.arcs.length),
  );
  if (choices.length === 0) return null;
  return (
    <div className={styles.list} role="group" aria-label="Your choices">
      <span className="quiet">Your choices</span>
      {choices.length > MOST_CHOICES_SHOWN && (
        <button type="button" className="link quiet" onClick={() => withdraw(scene, 0)}>
          {`Undo all ${choices.length}`}
        </button>
      )}
      {choices.slice(-MOST_CHOICES_SHOWN).map(([i, choice]) => (
        <Chip
          key={i}
          verb="Undo"
          text={
            choice.kind === 'revise'
              ? `revise ${arcText(run, choice.arc, 24)}`
              : nameOf(decisionText(run.model, choice))
          }
          onRemove={() => withdraw(scene, i)}
        />
      ))}
    </div>
  );
}

export function Choices({ run }: RunProps): ReactNode {
  const [node, only] = [useInput('node'), useInput('only')];
  return (
    <>
      {only && <OnlySome only={only} />}
      {node && <NodeDecisions run={run} node={node} />}
      <OwnChoices run={run} />
    </>
  );
}
