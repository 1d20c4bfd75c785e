import type { ReactNode } from 'react';
import { Choice } from '../../ui/Choice.tsx';
import { UniverseControls } from '../common/UniverseControls.tsx';
import { ExperimentSection } from './experiment/ExperimentSection.tsx';
import { PaperUniverse } from './experiment/PaperUniverse.tsx';
import { MapSection } from './map/MapSection.tsx';
import { MatrixSection } from './matrix/MatrixSection.tsx';
import { PropositionsSection } from './propositions/PropositionsSection.tsx';
import { editCompare, useCompareInputs } from './inputs.ts';
import './compare.css';

const SECTIONS = [
  ['matrix', 'Matrix'],
  ['propositions', 'Propositions'],
  ['experiment', 'Experiment'],
  ['map', 'Map'],
] as const;

export function CompareView(): ReactNode {
  const { section, ownUniverse } = useCompareInputs();
  return (
    <div className="view compare">
      <div className="toolbar">
        {section === 'experiment' && !ownUniverse ? <PaperUniverse /> : <UniverseControls />}
        <Choice
          label="Section"
          options={SECTIONS}
          value={section}
          onChange={(next) => editCompare({ section: next })}
        />
      </div>
      {section === 'matrix' && <MatrixSection />}
      {section === 'propositions' && <PropositionsSection />}
      {section === 'experiment' && <ExperimentSection />}
      {section === 'map' && <MapSection />}
    </div>
  );
}
