import type { View } from '../common/view.ts';
import { CONVERSION } from './conversion/picture.tsx';
import { BOUNDS, CANDIDATES, SUPPORTS } from './hardness/pictures.tsx';
import { TheoremsView } from './TheoremsView.tsx';

export const view: View = {
  Page: TheoremsView,
  pictures: ({ theorems }) => (theorems.theorem === 1 ? [CANDIDATES, SUPPORTS, BOUNDS] : [CONVERSION]),
};
