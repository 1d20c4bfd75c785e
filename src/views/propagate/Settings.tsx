import { memo, type ReactNode } from 'react';
import type { Model } from '../../language/syntax.ts';
import { useScene } from '../../store/scene.ts';
import { Popup } from '../../ui/Popup.tsx';
import { Select } from '../../ui/Select.tsx';
import { RepresentationSelect } from '../common/RepresentationSelect.tsx';
import { InputsRow } from '../common/ViewLayout.tsx';
import { AskForm } from './AskForm.tsx';
import { editInputs, setViewpoint, useInput } from './inputs.ts';

interface SwitchProps {
  readonly label: string;
  readonly checked: boolean;
  readonly onChange: (checked: boolean) => void;
}

function Switch({ label, checked, onChange }: SwitchProps): ReactNode {
  return (
    <label className="switch">
      <input type="checkbox" checked={checked} onChange={({ target }) => onChange(target.checked)} />
      <span>{label}</span>
    </label>
  );
}

interface SettingsProps {
  readonly model: Model;
  readonly isNetworkLarge: boolean;
  readonly onNetworkLarge: (isLarge: boolean) => void;
}

function Options({ model: { variables }, isNetworkLarge, onNetworkLarge }: SettingsProps): ReactNode {
  const scene = useScene();
  const [lattice, queue, together, beside] = [
    useInput('lattice'),
    useInput('queue'),
    useInput('together'),
    useInput('beside'),
  ];
  return (
    <div>
      <Switch label="Show the queue" checked={queue} onChange={(on) => editInputs(scene, { queue: on })} />
      <Switch label="Enlarge the network" checked={isNetworkLarge} onChange={onNetworkLarge} />
      {beside && (
        <Switch
          label="Step together"
          checked={together}
          onChange={(on) => editInputs(scene, { together: on })}
        />
      )}
      {variables.length > 0 && (
        <div className="cluster">
          <Switch
            label="Lattice"
            checked={lattice !== null}
            onChange={(on) => editInputs(scene, { lattice: on ? 0 : null })}
          />
          {lattice !== null && (
            <Select<typeof lattice>
              label="On the lattice"
              options={[...variables.entries(), ['revised', 'the one being revised']]}
              value={lattice === 'revised' || lattice < variables.length ? lattice : 0}
              onChange={(chosen) => setViewpoint(scene, { lattice: chosen })}
            />
          )}
        </div>
      )}
    </div>
  );
}

/** The two representations, with all else one click away. */
export const Settings = memo(function Settings(props: SettingsProps): ReactNode {
  const scene = useScene();
  const { model } = props;
  return (
    <InputsRow>
      <span className="cluster">
        <RepresentationSelect
          label="Representation"
          universe={model.universe}
          value={useInput('main')}
          onChange={(main) => editInputs(scene, { main, fine: 0 })}
        />
        <span className="quiet">beside</span>
        <RepresentationSelect
          label="Beside it"
          none="nothing"
          universe={model.universe}
          value={useInput('beside') ?? ''}
          onChange={(beside) => editInputs(scene, { beside: beside || null, asked: null })}
        />
      </span>
      <div className="cluster">
        <Popup bare label="Ask why">
          {(close) => <AskForm model={model} onAsked={close} />}
        </Popup>
        <Popup bare label="Options">
          {() => <Options {...props} />}
        </Popup>
      </div>
    </InputsRow>
  );
});
