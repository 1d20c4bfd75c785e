import type { ReactNode } from 'react';
import { TIME_LIMITS } from '../../scenario/search.ts';
import type { SearchMode } from '../../solver/search/progress.ts';
import { useScene } from '../../store/scene.ts';
import { Popup } from '../../ui/Popup.tsx';
import { Select } from '../../ui/Select.tsx';
import { editSearch, lookFor, setViewpoint, useInput } from './inputs.ts';
import styles from './settings.module.css';
import type { RaceView } from './useRace.ts';
import { limitText } from './words.ts';

const GOALS: Record<SearchMode, string> = {
  best: 'The best solution',
  optima: 'All the best solutions',
  first: 'The first solution',
  all: 'All solutions',
};

/** One button that says what the search looks for. It also holds the time limit, and how trees are folded. */
export function GoalControl({
  model,
  mode,
  seconds,
}: Pick<RaceView, 'model' | 'mode' | 'seconds'>): ReactNode {
  const [scene, fold] = [useScene(), useInput('fold')];
  const modes: SearchMode[] = model.objective ? ['best', 'optima', 'first', 'all'] : ['first', 'all'];
  return (
    <Popup bare isPrinted align="left" label={GOALS[mode]} name={`Goal: ${GOALS[mode]}`}>
      {() => (
        <div className={styles.settings}>
          <span>Look for</span>
          <Select
            label="Look for"
            options={modes.map((each) => [each, GOALS[each]])}
            value={mode}
            onChange={(wanted) => lookFor(scene, wanted, model)}
          />
          <span>Time limit</span>
          <Select
            label="Time limit"
            options={TIME_LIMITS.map((limit) => [limit, `within ${limitText(limit)}`])}
            value={seconds as (typeof TIME_LIMITS)[number]}
            onChange={(limit) => editSearch(scene, { seconds: limit })}
          />
          <label className="switch">
            <input
              type="checkbox"
              role="switch"
              checked={fold}
              onChange={({ target }) =>
                setViewpoint(scene, { fold: target.checked, flipped: [], node: null })
              }
            />
            <span>Fold failed subtrees</span>
          </label>
        </div>
      )}
    </Popup>
  );
}
