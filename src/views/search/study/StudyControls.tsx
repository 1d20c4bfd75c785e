import { useId, type ReactNode } from 'react';
import { ORDER_NAMES } from '../../../kernel/order.ts';
import type { InputError } from '../../../language/errors.ts';
import { SUBSET_REPRESENTATIONS } from '../../../representations/representation.ts';
import { changedRacer, type SearchInputs, type StoredRacer } from '../../../scenario/search.ts';
import { MEASURES, MOST_STUDY_RACERS, RUN_LIMITS } from '../../../scenario/study.ts';
import { withInputs } from '../../../store/inputs.ts';
import { useScenario, useScene, type EditOptions } from '../../../store/scene.ts';
import { Choice } from '../../../ui/Choice.tsx';
import { Popup } from '../../../ui/Popup.tsx';
import { Select } from '../../../ui/Select.tsx';
import { FieldError, TextField } from '../../../ui/TextField.tsx';
import { counted } from '../../../ui/words.ts';
import { RacerControl } from '../RacerControl.tsx';
import { MEASURE_TITLES } from './results.ts';
import styles from './StudyControls.module.css';
import { constantsOf, studyRacers, variedIn } from './useResults.ts';

const ALL_ELEVEN: readonly string[] = [...ORDER_NAMES, ...SUBSET_REPRESENTATIONS.map(({ name }) => name)];

/** A few values that end at the present one, since smaller instances are the quick ones. */
function valuesUpTo(present: number): string {
  const last = Math.max(3, Number.isSafeInteger(present) ? present : 0);
  return `${last - 2}..${last}`;
}

export function StudyControls({ valuesError }: { readonly valuesError?: InputError }): ReactNode {
  const [scene, id] = [useScene(), useId()];
  const search = useScenario(({ scenario }) => scenario.search);
  const { study } = search;
  const edit = (fields: Partial<SearchInputs['study']>, options?: EditOptions): void =>
    scene.edit(withInputs('search', { study: { ...study, ...fields } }), options);
  const [constants, varied, racers] = [constantsOf(search), variedIn(search), studyRacers(search)];
  const stored: readonly StoredRacer[] = study.racers ?? search.racers;
  const unused = ALL_ELEVEN.find((name) => racers.every(({ representation }) => representation !== name));

  return (
    <>
      <Select
        label="Constant to vary"
        options={[
          ['', 'Vary nothing'],
          ...Object.keys(constants).map((name) => [name, `Vary ${name}`] as const),
        ]}
        value={varied ?? ''}
        onChange={(name) =>
          edit(name ? { constant: name, values: valuesUpTo(constants[name]) } : { constant: null })
        }
      />
      {varied !== null && (
        <div className={styles.values}>
          <label className="quiet" htmlFor={id}>
            Values
          </label>
          <TextField
            id={id}
            text={study.values}
            error={valuesError}
            onChange={(values) => edit({ values }, { burst: 'values' })}
          />
        </div>
      )}
      <Popup label={counted(racers.length, 'racer')} name="Racers" align="left">
        {() => (
          <div className="panel-form">
            <div className="cluster">
              {racers.map((racer, i) => (
                <RacerControl
                  key={i}
                  label={`Racer ${i + 1}`}
                  racer={racer}
                  rivals={racers}
                  onChange={(change) => edit({ racers: stored.with(i, changedRacer(stored[i], change)) })}
                  onRemove={racers.length > 1 ? () => edit({ racers: stored.toSpliced(i, 1) }) : undefined}
                />
              ))}
            </div>
            <div className="cluster">
              <button
                type="button"
                disabled={racers.length >= MOST_STUDY_RACERS}
                onClick={() => edit({ racers: [...stored, unused ?? stored[0]] })}
              >
                Add a racer
              </button>
              <Select
                label="Time limit for each run"
                options={RUN_LIMITS.map((seconds) => [seconds, `At most ${seconds} s for each run`])}
                value={study.seconds}
                onChange={(seconds) => edit({ seconds })}
              />
            </div>
          </div>
        )}
      </Popup>
      <button
        type="button"
        className={unused ? 'primary' : undefined}
        onClick={() => edit({ racers: [...ALL_ELEVEN] })}
      >
        All eleven
      </button>
      <Choice
        label="Measure"
        options={MEASURES.map((measure) => [measure, MEASURE_TITLES[measure]])}
        value={study.measure}
        onChange={(measure) => edit({ measure })}
      />
      {valuesError && (
        <div className={styles.error}>
          <FieldError id={id} error={valuesError} />
        </div>
      )}
    </>
  );
}
