import type { ReactNode } from 'react';
import { RepresentationSelect } from '../common/RepresentationSelect.tsx';
import { editScene, useInput } from './inputs.ts';

/** The menus for the two representations whose closures the lattice shows. */
export function LatticeChooser(): ReactNode {
  const [first, second] = useInput('lattice');
  return (
    <div className="cluster controls">
      <RepresentationSelect
        label="Representation"
        value={first}
        onChange={(name) => editScene({ lattice: [name, second] })}
      />
      beside
      <RepresentationSelect
        label="Beside it"
        none="nothing"
        value={second ?? ''}
        onChange={(name) => editScene({ lattice: [first, name || null] })}
      />
    </div>
  );
}
