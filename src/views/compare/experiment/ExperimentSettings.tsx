import type { ReactNode } from 'react';
import { DOMAIN_COUNTS, MOST_SEED, type CompareInputs } from '../../../scenario/compare.ts';
import { clamp } from '../../../ui/timeline/window.ts';
import { editCompare, useCompareInputs } from '../inputs.ts';
import { PairSetting } from '../../common/Setting.tsx';
import { SceneSetting } from '../SceneSetting.tsx';

const UNIVERSES = [
  [false, 'The paper’s'],
  [true, 'Yours'],
] as const;
const HOLDS = [
  ['fixed', 'Fixed'],
  ['range', 'Range'],
  ['free', 'Free'],
] as const;

/** Changes the settings and clears the chosen point, since other settings generate other domains. */
function redraw(fields: Partial<CompareInputs>, burst?: string): void {
  editCompare({ ...fields, point: null }, { burst });
}

export function ExperimentSettings(): ReactNode {
  const { density } = useCompareInputs();
  return (
    <div className="settings controls">
      <SceneSetting label="Run on" field="ownUniverse" options={UNIVERSES} onEdit={redraw} />
      <SceneSetting label="Cardinality" field="holdLength" options={HOLDS} onEdit={redraw} />
      <SceneSetting label="Variety" field="holdVariety" options={HOLDS} onEdit={redraw} />
      <div className="setting">
        <label htmlFor="density">Density</label>
        <input
          id="density"
          type="range"
          min={1}
          max={100}
          value={density}
          aria-valuetext={`${density}%`}
          onChange={({ target }) => redraw({ density: target.valueAsNumber }, 'density')}
        />
        <b aria-hidden>{density}%</b>
      </div>
    </div>
  );
}

/** The settings that are seldom changed, which are shown beside the description of the method. */
export function SampleSettings(): ReactNode {
  const { seed, linked } = useCompareInputs();
  return (
    <div className="settings controls">
      <SceneSetting
        label="Domains"
        field="domains"
        options={DOMAIN_COUNTS.map((count) => [count, String(count)] as const)}
        onEdit={redraw}
      />
      <div className="setting">
        <label htmlFor="seed">Seed</label>
        <input
          id="seed"
          type="number"
          min={0}
          max={MOST_SEED}
          value={seed}
          onChange={({ target }) =>
            redraw({ seed: clamp(Math.trunc(target.valueAsNumber) || 0, 0, MOST_SEED) }, 'seed')
          }
        />
      </div>
      <PairSetting
        label="Linked pair"
        joiner="+"
        value={linked}
        onChange={(next) => editCompare({ linked: next })}
      />
    </div>
  );
}
