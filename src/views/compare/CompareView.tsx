import type { ReactNode } from 'react';
import { useScene } from '../../store/scene.ts';
import { Sections, ViewLayout } from '../common/ViewLayout.tsx';
import { ExperimentSection } from './experiment/ExperimentSection.tsx';
import { editInputs, useInput } from './inputs.ts';
import { MapSection } from './map/MapSection.tsx';
import { MatrixSection } from './matrix/MatrixSection.tsx';
import { PropositionsSection } from './propositions/PropositionsSection.tsx';

const SECTIONS = [
  ['matrix', 'Matrix'],
  ['propositions', 'Propositions'],
  ['experiment', 'Experiment'],
  ['map', 'Map'],
] as const;

export function CompareView(): ReactNode {
  const [scene, section] = [useScene(), useInput('section')];
  return (
    <ViewLayout>
      <Sections
        label="Section"
        options={SECTIONS}
        value={section}
        onChange={(next) => editInputs(scene, { section: next })}
      />
      {section === 'matrix' && <MatrixSection />}
      {section === 'propositions' && <PropositionsSection />}
      {section === 'experiment' && <ExperimentSection />}
      {section === 'map' && <MapSection />}
    </ViewLayout>
  );
}
