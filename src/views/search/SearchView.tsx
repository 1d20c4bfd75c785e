import type { ReactNode } from 'react';
import type { SearchInputs } from '../../scenario/search.ts';
import { raceRunner } from '../../store/search.ts';
import { edit, withInputs } from '../../store/scenario.ts';
import { Choice } from '../../ui/Choice.tsx';
import { Gallery } from './Gallery.tsx';
import { Parameters } from './Parameters.tsx';
import { RaceSection } from './RaceSection.tsx';
import { ReplaySection } from './replay/ReplaySection.tsx';
import { currentScene, useInput } from './inputs.ts';
import { TablesControls, TablesSection } from './tables/TablesSection.tsx';
import './search.css';

const SECTIONS = [
  ['race', 'Race'],
  ['replay', 'Replay'],
  ['gallery', 'Gallery'],
  ['tables', 'Tables 2 and 3'],
] as const;

/** After a race, the replay takes the loser's tree, since that is where the winner saves fails. */
function turnTo(section: SearchInputs['section']): void {
  const scene = currentScene();
  const isAfterRace = section === 'replay' && scene.section === 'race';
  const [first, second] = (isAfterRace && raceRunner.store.getState().result?.progress) || [];
  const guide = !second || first.fails === second.fails ? scene.guide : first.fails > second.fails ? 0 : 1;
  edit(withInputs('search', { section, guide }));
}

export function SearchView(): ReactNode {
  const section = useInput('section');
  return (
    <div className="view search">
      <div className="toolbar search-toolbar">
        {(section === 'race' || section === 'replay') && <Parameters />}
        {section === 'gallery' && <p className="quiet gallery-lead">Problems to read, run and change.</p>}
        {section === 'tables' && <TablesControls />}
        <Choice label="Section" options={SECTIONS} value={section} onChange={turnTo} />
      </div>
      {section === 'race' && <RaceSection />}
      {section === 'replay' && <ReplaySection />}
      {section === 'gallery' && <Gallery />}
      {section === 'tables' && <TablesSection />}
    </div>
  );
}
