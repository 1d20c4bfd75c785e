import { useMemo, type ReactNode } from 'react';
import type { Universe } from '../../../kernel/multiset.ts';
import { setReader } from '../../../language/set.ts';
import { withUniverse } from '../../../scenario/universe.ts';
import type { Bounds } from '../../../solver/conversion.ts';
import { useField, type FieldSpec } from '../../../store/field.ts';
import { withInputs } from '../../../store/inputs.ts';
import { useScene, type Scene } from '../../../store/scene.ts';
import { Popup } from '../../../ui/Popup.tsx';
import { Select } from '../../../ui/Select.tsx';
import { InlineField } from '../../common/InlineField.tsx';
import { Setting } from '../../common/Setting.tsx';
import { UniverseControls } from '../../common/UniverseControls.tsx';
import { InputsRow } from '../../common/ViewLayout.tsx';
import { editInputs, useInput } from '../inputs.ts';
import { readConstraint } from './constraint.ts';
import styles from './Conversion.module.css';

const STARTS = [
  ['subset', 'Subset bounds'],
  ['interval', 'An LL interval'],
] as const;

interface ControlsProps {
  readonly universe: Universe;
  readonly start: Bounds;
}

/** Opens a case in which the proof's route prunes less than BC on subset bounds. */
function openCaveat(scene: Scene): void {
  const change = withInputs('theorems', {
    start: 'subset',
    glb: [0, 0, 0],
    lub: [1, 1, 1],
    constraint: '3 ∈ X',
  });
  const { scenario, drafts } = scene.store.getState();
  scene.open(change(withUniverse(scenario, '{1, 2, 3}')), {
    drafts: { ...drafts, universe: undefined, constraint: undefined },
  });
}

function OccurrenceBounds({ universe, start: { lower, upper } }: ControlsProps): ReactNode {
  const scene = useScene();
  const set = (i: number, least: number, most: number): void =>
    editInputs(scene, { glb: lower.with(i, least), lub: upper.with(i, most) });
  return (
    <ol className={styles.copies} aria-label="Copies of each element in X">
      {universe.elements.map((element, i) => {
        const options = Array.from(
          { length: universe.counts[i] + 1 },
          (_, count) => [count, `${count}`] as const,
        );
        return (
          <li key={element}>
            <b translate="no">{element}</b>
            <Select
              label={`Fewest copies of ${element}`}
              options={options}
              value={lower[i]}
              onChange={(count) => set(i, count, Math.max(count, upper[i]))}
            />
            <span>to</span>
            <Select
              label={`Most copies of ${element}`}
              options={options}
              value={upper[i]}
              onChange={(count) => set(i, Math.min(count, lower[i]), count)}
            />
          </li>
        );
      })}
    </ol>
  );
}

export function ConversionControls({ universe, start }: ControlsProps): ReactNode {
  const [scene, kind] = [useScene(), useInput('start')];
  const spec = useMemo(
    (): FieldSpec => ({
      name: 'constraint',
      read: (text) => readConstraint(text, universe),
      reader: setReader(universe, true),
      write: (constraint) => withInputs('theorems', { constraint }),
    }),
    [universe],
  );
  const field = useField(spec, useInput('constraint'));
  return (
    <InputsRow>
      <UniverseControls />
      <Setting
        label="Start from"
        options={STARTS}
        value={kind}
        onChange={(next) => editInputs(scene, { start: next })}
      />
      {kind === 'subset' && (
        <>
          <Popup label="Copies">{() => <OccurrenceBounds universe={universe} start={start} />}</Popup>
          <InlineField
            id="constraint"
            label="Constraint"
            placeholder="None, or like |X| = 2"
            width={13}
            field={field}
          />
          <button type="button" className="link quiet controls" onClick={() => openCaveat(scene)}>
            See where the proof’s route prunes less
          </button>
        </>
      )}
    </InputsRow>
  );
}
