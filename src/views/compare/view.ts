import type { View } from '../common/view.ts';
import { CompareView } from './CompareView.tsx';
import { PLOTS, SUMMARY } from './experiment/pictures.tsx';
import { CELL_EVIDENCE, MAP } from './map/pictures.tsx';
import { DIAGRAM, EVIDENCE, MATRIX } from './matrix/pictures.tsx';
import { PROPOSITION, VERDICTS } from './propositions/pictures.tsx';

const PICTURES = {
  matrix: [MATRIX, EVIDENCE, DIAGRAM],
  propositions: [VERDICTS, PROPOSITION],
  experiment: [PLOTS, SUMMARY],
  map: [MAP, CELL_EVIDENCE],
};

export const view: View = { Page: CompareView, pictures: ({ compare }) => PICTURES[compare.section] };
