import type { ReactNode } from 'react';
import { editScene, useInput } from './inputs.ts';

export function Pace(): ReactNode {
  return (
    <label
      className="pace quiet controls"
      title="Revise the same arc in both. Otherwise each follows its own queue."
    >
      <input
        type="checkbox"
        checked={useInput('together')}
        onChange={({ target }) => editScene({ together: target.checked })}
      />
      Step together
    </label>
  );
}
