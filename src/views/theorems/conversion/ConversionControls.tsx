import { useMemo, type ReactNode } from 'react';
import type { Universe } from '../../../kernel/multiset.ts';
import { setReader } from '../../../language/set.ts';
import type { TheoremsInputs } from '../../../scenario/theorems.ts';
import { withUniverse } from '../../../scenario/universe.ts';
import type { Bounds } from '../../../solver/conversion.ts';
import { useField, type FieldSpec } from '../../../store/field.ts';
import { withInputs, openScenario, useScenario } from '../../../store/scenario.ts';
import { Choice } from '../../../ui/Choice.tsx';
import { FieldError, TextField } from '../../../ui/TextField.tsx';
import { elementColour } from '../../../ui/tile/glyph.ts';
import { FieldAdvice } from '../../common/FieldAdvice.tsx';
import { UniverseControls } from '../../common/UniverseControls.tsx';
import { editScene, useInput } from '../inputs.ts';
import { readConstraint } from './constraint.ts';

interface ControlsProps {
  readonly universe: Universe;
  readonly start: Bounds;
}

/** A case in which the proof's route prunes less than BC on subset bounds. */
function showCaveat(): void {
  const change = withInputs('theorems', {
    start: 'subset',
    glb: [0, 0, 0],
    lub: [1, 1, 1],
    constraint: '3 ∈ X',
  });
  openScenario(change(withUniverse(useScenario.getState().scenario, '{1, 2, 3}')));
}

function OccurrenceBounds({ universe, start: { lower, upper } }: ControlsProps): ReactNode {
  const select = (label: string, i: number, value: number, onChange: (count: number) => void): ReactNode => (
    <select aria-label={label} value={value} onChange={(event) => onChange(Number(event.target.value))}>
      {Array.from({ length: universe.counts[i] + 1 }, (_, count) => (
        <option key={count}>{count}</option>
      ))}
    </select>
  );
  const set = (i: number, least: number, most: number): void =>
    editScene({ glb: lower.with(i, least), lub: upper.with(i, most) });
  return (
    <ol className="steppers occurrence-bounds" aria-label="Copies of each element in X">
      {universe.elements.map((element, i) => (
        <li key={element}>
          <i style={{ background: elementColour(i) }} />
          <bdi>{element}</bdi>
          {select(`Fewest copies of ${element}`, i, lower[i], (count) =>
            set(i, count, Math.max(count, upper[i])),
          )}
          <b>to</b>
          {select(`Most copies of ${element}`, i, upper[i], (count) =>
            set(i, Math.min(count, lower[i]), count),
          )}
        </li>
      ))}
    </ol>
  );
}

function ConstraintField({ universe }: Pick<ControlsProps, 'universe'>): ReactNode {
  const spec = useMemo(
    (): FieldSpec => ({
      name: 'constraint',
      read: (text) => readConstraint(text, universe),
      reader: setReader(universe, true),
      write: (constraint) => withInputs('theorems', { constraint }),
    }),
    [universe],
  );
  const field = useField(spec, useInput().constraint);
  return (
    <div className="cluster constraint-row">
      <label className="quiet" htmlFor="constraint">
        Constraint
      </label>
      <TextField id="constraint" placeholder="None, or like |X| = 2" {...field} />
      {field.error ? (
        <FieldError id="constraint" error={field.error} />
      ) : (
        <button type="button" className="link quiet" onClick={showCaveat}>
          See where the proof’s route prunes less
        </button>
      )}
      <FieldAdvice {...field} />
    </div>
  );
}

export function ConversionControls({ universe, start }: ControlsProps): ReactNode {
  const scene = useInput();
  return (
    <div className="conversion-controls controls">
      <UniverseControls />
      <div className="cluster">
        <span className="quiet">Start from</span>
        <Choice<TheoremsInputs['start']>
          label="Start from"
          options={[
            ['subset', 'Subset bounds'],
            ['interval', 'An LL interval'],
          ]}
          value={scene.start}
          onChange={(chosen) => editScene({ start: chosen })}
        />
        {scene.start === 'subset' && <OccurrenceBounds universe={universe} start={start} />}
        <span className="quiet">
          {scene.start === 'interval' && 'Drag its ends in the first row. '}Click a tile to move a bound.
        </span>
      </div>
      {scene.start === 'subset' && <ConstraintField universe={universe} />}
    </div>
  );
}
