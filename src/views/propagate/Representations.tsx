import { memo, type ReactNode } from 'react';
import { modelOf } from '../../store/propagation.ts';
import { RepresentationSelect } from '../common/RepresentationSelect.tsx';
import { editScene, useInput } from './inputs.ts';

export const Representations = memo(function Representations(): ReactNode {
  const isOnLattice = useInput('lattice') !== null;
  const hasMultisets = modelOf(useInput('model')).variables.length > 0;
  return (
    <div className="cluster quiet representations controls">
      {hasMultisets && (
        <button
          type="button"
          title="Watch one domain on the Hasse diagram"
          aria-pressed={isOnLattice}
          onClick={() => editScene({ lattice: isOnLattice ? null : 0 })}
        >
          Lattice
        </button>
      )}
      <RepresentationSelect
        label="Representation"
        value={useInput('main')}
        onChange={(main) => editScene({ main, fine: 0 })}
      />
      beside
      <RepresentationSelect
        label="Beside it"
        none="nothing"
        value={useInput('beside') ?? ''}
        onChange={(beside) => editScene({ beside: beside || null, asked: null })}
      />
    </div>
  );
});
