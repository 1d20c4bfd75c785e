import type { View } from '../common/view.ts';
import { ExercisesView } from './ExercisesView.tsx';

export const view: View = { Page: ExercisesView, pictures: () => [] };
