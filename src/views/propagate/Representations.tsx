import { memo, type ReactNode } from 'react';
import { RepresentationSelect } from '../common/RepresentationSelect.tsx';
import { editScene, useScene } from './scene.ts';

export const Representations = memo(function Representations(): ReactNode {
  return (
    <div className="cluster quiet representations controls">
      <RepresentationSelect
        label="Representation"
        value={useScene('main')}
        onChange={(main) => editScene({ main, fine: 0 })}
      />
      beside
      <RepresentationSelect
        label="Beside it"
        none="nothing"
        value={useScene('beside') ?? ''}
        onChange={(beside) => editScene({ beside: beside || null, asked: null })}
      />
    </div>
  );
});
