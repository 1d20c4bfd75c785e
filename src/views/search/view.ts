import type { Inputs } from '../../scenario/schema.ts';
import { modelTextIn, racerOf, racersIn } from '../../scenario/search.ts';
import { withNames } from '../../scenario/ownOrders.ts';
import { printCount } from '../../kernel/print.ts';
import { raceAtOnce, raceInput } from '../../store/search.ts';
import { modelFacts } from '../common/facts.ts';
import type { Picture, Steps, View } from '../common/view.ts';
import { RacePicture, ReplayPicture } from './boards/pictures.tsx';
import { ConflictPicture } from './conflict/ConflictPicture.tsx';
import { racerLabel } from './racerLabels.ts';
import { SearchView } from './SearchView.tsx';
import { SolutionAlone } from './solutions/SolutionPanel.tsx';
import { STUDY_PICTURE } from './study/StudyPicture.tsx';
import { TABLES_PICTURE } from './tables/picture.ts';
import { TREE_LEGEND } from './tree/legend.tsx';
import { TreesPicture } from './tree/TreesPicture.tsx';

function facts(inputs: Inputs): string[] {
  const { search, orders } = inputs;
  const unusual = racersIn(search).filter(
    (racer) => racerLabel(racer) !== racerLabel(racerOf(racer.representation)),
  );
  return [
    ...modelFacts(modelTextIn(search), inputs, true),
    search.mode === 'all' ? 'All solutions' : '',
    unusual.map((racer) => withNames(orders.own, racerLabel(racer))).join(', '),
    search.shown === null ? '' : `Up to node ${printCount(search.shown)}`,
  ].filter(Boolean);
}

function lastNode({ search }: Inputs): number | null {
  const input = raceInput({
    ...search,
    text: modelTextIn(search),
    racers: racersIn(search).slice(0, 2),
    guide: undefined,
  });
  const nodes = raceAtOnce(input)?.nodes;
  return nodes ? Math.max(...nodes.map(({ length }) => length)) : null;
}

const NODES: Steps = {
  unit: 'node',
  last: lastNode,
  at: ({ search }) => search.shown,
  goTo: (inputs, step) => ({
    ...inputs,
    search: { ...inputs.search, shown: step === null ? null : Math.max(1, step), node: null },
  }),
};

const plain = { facts, legend: [] };
const TREES: Picture = {
  id: 'trees',
  title: 'Search trees',
  Component: TreesPicture,
  facts,
  legend: TREE_LEGEND,
  steps: NODES,
};
const RACE: Picture = { id: 'race', title: 'Counts of the race', Component: RacePicture, ...plain };
const SOLUTION: Picture = { id: 'solution', title: 'Solution', Component: SolutionAlone, ...plain };
const CONFLICT: Picture = {
  id: 'conflict',
  title: 'Constraints that clash',
  Component: ConflictPicture,
  ...plain,
};
const REPLAY: Picture = { id: 'replay', title: 'Counts of the replay', Component: ReplayPicture, ...plain };

function pictures({ search }: Inputs): Picture[] {
  switch (search.section) {
    case 'race':
      return search.why ? [CONFLICT, TREES, RACE, SOLUTION] : [TREES, RACE, SOLUTION];
    case 'replay':
      return [TREES, REPLAY];
    case 'study':
      return [STUDY_PICTURE];
    case 'tables':
      return [TABLES_PICTURE];
    default:
      return [];
  }
}

export const view: View = {
  Page: SearchView,
  pictures,
  model: ({ search }) =>
    search.section === 'gallery' || search.section === 'tables' ? null : modelTextIn(search),
};
