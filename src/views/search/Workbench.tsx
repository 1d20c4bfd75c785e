import { useEffect, type ReactNode } from 'react';
import { createStore, useStore } from 'zustand';
import type { Span } from '../../language/errors.ts';
import { toMiniZinc } from '../../representations/minizinc.ts';
import { useField } from '../../store/field.ts';
import { takeToPropagate } from '../../store/propagation.ts';
import { perScene, useScene } from '../../store/scene.ts';
import { ModelEditor } from '../common/editor/ModelEditor.tsx';
import { SaveAsMiniZinc } from '../common/editor/SaveAsMiniZinc.tsx';
import { Unsuited } from '../common/Unsuited.tsx';
import { InputsRow } from '../common/ViewLayout.tsx';
import { racerOf } from '../../scenario/search.ts';
import { GoalControl } from './GoalControl.tsx';
import { openModel, SEARCH_MODEL_FIELD, useHasDraft, useInput } from './inputs.ts';
import { Notes } from './Notes.tsx';
import { ProblemControl } from './ProblemControl.tsx';
import { RacerControls } from './RacerControls.tsx';
import type { RaceView } from './useRace.ts';
import styles from './Workbench.module.css';

const NEW_MODEL = `# What there is: three 1s, three 2s, two 5s
universe {1:3, 2:3, 5:2}
# The multisets to find
var A, B
# What must hold
sum(A) = 7
sum(B) = 7
A != B
# What is best, if anything: share the fewest
minimize |A & B|
`;

/** Whether the user has opened or closed the editor. Null leaves that to the view. */
export const editingIn = perScene(() => createStore<boolean | null>(() => null));

/** The editor opens for an error, which only it shows, and by default for a conflict. Only the user closes it. */
export function useIsEditing(hasMarks: boolean): boolean {
  const editing = editingIn(useScene());
  const [chosen, hasDraft] = [useStore(editing), useHasDraft()];
  const isEditing = hasDraft || (chosen ?? hasMarks);
  useEffect(() => {
    if (isEditing) editing.setState(true);
  }, [editing, isEditing]);
  return isEditing;
}

interface WorkbenchProps {
  readonly race: RaceView;
  /** The statements that clash, while the user is asking why there is no solution. */
  readonly marked?: readonly Span[];
  /** Another sentence for the notes. */
  readonly note?: string;
  /** What stands beside the trees: the solution and the counts. */
  readonly aside: ReactNode;
  /** Whether that comes first where there is no room beside them. */
  readonly isAsideFirst?: boolean;
  readonly children: ReactNode;
}

/** What Race and Replay share: the row of inputs, and the model's editor beside the results. */
export function Workbench({ race, marked, note, aside, isAsideFirst, children }: WorkbenchProps): ReactNode {
  const { text, model, standings, guide } = race;
  const [scene, field] = [useScene(), useField(SEARCH_MODEL_FIELD, text)];
  const [isEditing, hasError] = [useIsEditing(marked !== undefined), field.error !== undefined];
  const names = useInput('racers').map((racer) => racerOf(racer).representation);
  const [first, second] = standings.map(({ racer }) => racer.representation);
  const writeMiniZinc = (): string => toMiniZinc(model, standings[guide ?? 0].racer);

  const actions = (close: () => void): ReactNode => (
    <>
      <button
        type="button"
        onClick={() => {
          close();
          openModel(scene, NEW_MODEL, { mode: 'best' });
          editingIn(scene).setState(true);
        }}
      >
        New model
      </button>
      <button
        type="button"
        onClick={() =>
          takeToPropagate(scene, {
            model: text,
            main: first,
            beside: second && second !== first ? second : null,
          })
        }
      >
        Take to Propagate
      </button>
    </>
  );

  return (
    <>
      <div className="controls">
        <InputsRow>
          <div className={styles.phrase}>
            <ProblemControl
              actions={(close) => (
                <>
                  {actions(close)}
                  <SaveAsMiniZinc write={writeMiniZinc} hasError={hasError} onSaved={close} />
                </>
              )}
            />
            <button
              type="button"
              className={styles.edit}
              aria-expanded={isEditing}
              disabled={hasError}
              onClick={() => editingIn(scene).setState(!isEditing)}
            >
              {isEditing ? 'Hide the model' : 'Edit the model'}
            </button>
          </div>
          <div className={styles.phrase}>
            <GoalControl {...race} />
            <RacerControls {...race} />
          </div>
        </InputsRow>
      </div>
      <Unsuited universe={model.universe} names={names} hasStandIn />
      <Notes race={race} more={note} />
      <div className={styles.workbench} data-editing={isEditing || undefined}>
        {isEditing && (
          <div className={styles.editor}>
            <ModelEditor {...{ model, marked, writeMiniZinc, actions }} startsLarge {...field} />
          </div>
        )}
        <div className={styles.results}>
          <div className={styles.columns} data-aside-first={isAsideFirst || undefined}>
            <div className={styles.main}>{children}</div>
            <div className={styles.aside}>{aside}</div>
          </div>
        </div>
      </div>
    </>
  );
}
