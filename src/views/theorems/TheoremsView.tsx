import type { ReactNode } from 'react';
import { useScene } from '../../store/scene.ts';
import { Sections, ViewLayout } from '../common/ViewLayout.tsx';
import { Conversion } from './conversion/Conversion.tsx';
import { Hardness } from './hardness/Hardness.tsx';
import { editInputs, useInput } from './inputs.ts';

const THEOREMS = [
  [1, 'Theorem 1'],
  [2, 'Theorem 2'],
] as const;

export function TheoremsView(): ReactNode {
  const [scene, theorem] = [useScene(), useInput('theorem')];
  return (
    <ViewLayout>
      <Sections
        label="Theorem"
        options={THEOREMS}
        value={theorem}
        onChange={(chosen) => editInputs(scene, { theorem: chosen })}
      />
      {theorem === 1 ? <Hardness /> : <Conversion />}
    </ViewLayout>
  );
}
