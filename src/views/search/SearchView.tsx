import type { ReactNode } from 'react';
import type { SearchInputs } from '../../scenario/search.ts';
import { useScene, type Scene } from '../../store/scene.ts';
import { raceJob } from '../../store/search.ts';
import { Sections, ViewLayout } from '../common/ViewLayout.tsx';
import { Gallery } from './Gallery.tsx';
import { editInputs, useInput } from './inputs.ts';
import { RaceSection } from './RaceSection.tsx';
import { ReplaySection } from './replay/ReplaySection.tsx';
import { StudySection } from './study/StudySection.tsx';
import { TablesSection } from './tables/TablesSection.tsx';

const SECTIONS = [
  ['race', 'Race'],
  ['replay', 'Replay'],
  ['study', 'Study'],
  ['gallery', 'Gallery'],
  ['tables', 'Tables 2 and 3'],
] as const;

/** After a race, the replay takes the loser's tree, since that is where the winner saves fails. */
function turnTo(scene: Scene, section: SearchInputs['section']): void {
  const { search } = scene.scenario;
  const isAfterRace = section === 'replay' && search.section === 'race';
  const [first, second] = (isAfterRace && raceJob(scene).store.getState().result?.progress) || [];
  const guide = !second || first.fails === second.fails ? search.guide : first.fails > second.fails ? 0 : 1;
  editInputs(scene, { section, guide });
}

export function SearchView(): ReactNode {
  const [scene, section] = [useScene(), useInput('section')];
  return (
    <ViewLayout>
      <Sections label="Section" options={SECTIONS} value={section} onChange={(next) => turnTo(scene, next)} />
      {section === 'race' && <RaceSection />}
      {section === 'replay' && <ReplaySection />}
      {section === 'study' && <StudySection />}
      {section === 'gallery' && <Gallery />}
      {section === 'tables' && <TablesSection />}
    </ViewLayout>
  );
}
