import type { ReactNode } from 'react';
import type { Experiment } from '../../../analysis/experiment.ts';
import {
  DOMAIN_COUNTS,
  EXPERIMENT_UNIVERSE,
  MOST_SEED,
  type CompareInputs,
} from '../../../scenario/compare.ts';
import { useScene } from '../../../store/scene.ts';
import { Popup } from '../../../ui/Popup.tsx';
import { clamp } from '../../../ui/timeline/window.ts';
import { Labelled, PairSetting, Setting } from '../../common/Setting.tsx';
import { UniverseControls } from '../../common/UniverseControls.tsx';
import { InputsRow } from '../../common/ViewLayout.tsx';
import { editInputs, useInputs } from '../inputs.ts';
import { InputSetting } from '../InputSetting.tsx';
import styles from './ExperimentSettings.module.css';
import { methodSentence } from './sentences.ts';

const UNIVERSES = [
  ['paper', `The paper’s ${EXPERIMENT_UNIVERSE}`],
  ['own', 'Your universe'],
] as const;
const HOLDS = [
  ['fixed', 'Fixed'],
  ['range', 'Range'],
  ['free', 'Free'],
] as const;
const COUNTS = DOMAIN_COUNTS.map((count) => [count, String(count)] as const);

/** Other settings draw other domains, so the chosen point is cleared. */
const NO_POINT = { point: null };

export function ExperimentSettings({ experiment }: { readonly experiment: Experiment }): ReactNode {
  const [scene, { ownUniverse, density, seed, domains }] = [useScene(), useInputs()];
  const redraw = (fields: Partial<CompareInputs>, burst?: string): void =>
    editInputs(scene, { ...fields, ...NO_POINT }, { burst });
  return (
    <InputsRow>
      <Setting
        label="Run on"
        options={UNIVERSES}
        value={ownUniverse ? 'own' : 'paper'}
        onChange={(next) => redraw({ ownUniverse: next === 'own' })}
      />
      {ownUniverse && <UniverseControls />}
      <InputSetting label="Cardinality" field="holdLength" options={HOLDS} resets={NO_POINT} />
      <InputSetting label="Variety" field="holdVariety" options={HOLDS} resets={NO_POINT} />
      <Labelled label="Density">
        <input
          className={styles.density}
          type="range"
          min={1}
          max={100}
          value={density}
          aria-label="Density"
          aria-valuetext={`${density}%`}
          onChange={({ target }) => redraw({ density: target.valueAsNumber }, 'density')}
        />
        <b className={styles.percent} aria-hidden>{`${density}%`}</b>
      </Labelled>
      <Popup isPrinted label={`${domains} domains`}>
        {() => (
          <div className="panel-form">
            <InputSetting label="Domains" field="domains" options={COUNTS} resets={NO_POINT} />
            <Labelled label="Seed">
              <input
                type="number"
                min={0}
                max={MOST_SEED}
                value={seed}
                aria-label="Seed"
                onChange={({ target }) =>
                  redraw({ seed: clamp(Math.trunc(target.valueAsNumber) || 0, 0, MOST_SEED) }, 'seed')
                }
              />
            </Labelled>
            <PairSetting
              label="Linked pair"
              joiner="+"
              value={experiment.linked}
              universe={experiment.universe}
              onChange={(linked) => editInputs(scene, { linked })}
            />
            <p className="quiet">{methodSentence(experiment)}</p>
          </div>
        )}
      </Popup>
    </InputsRow>
  );
}
