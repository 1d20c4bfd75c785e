import type { ReactNode } from 'react';
import { Choice } from '../../ui/Choice.tsx';
import { Conversion } from './conversion/Conversion.tsx';
import { Hardness } from './hardness/Hardness.tsx';
import { editScene, useInput } from './inputs.ts';
import './theorems.css';

const CLAIMS = {
  1: 'One constraint can be easy on subset bounds and NP-hard on LL bounds.',
  2: 'If bounds consistency (BC) is polynomial on LL, it is so on subset bounds.',
};

export function TheoremsView(): ReactNode {
  const { theorem } = useInput();
  return (
    <div className="view theorems">
      <header className="cluster">
        <h2>
          <span className="quiet">The paper’s Theorem {theorem}</span> {CLAIMS[theorem]}
        </h2>
        <div className="controls">
          <Choice<1 | 2>
            label="Theorem"
            options={[
              [1, 'Theorem 1'],
              [2, 'Theorem 2'],
            ]}
            value={theorem}
            onChange={(chosen) => editScene({ theorem: chosen })}
          />
        </div>
      </header>
      {theorem === 1 ? <Hardness /> : <Conversion />}
    </div>
  );
}
