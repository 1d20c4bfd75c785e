import type { View } from '../common/view.ts';
import { ExercisesView } from './ExercisesView.tsx';
import { QUESTION } from './picture.tsx';

export const view: View = { Page: ExercisesView, pictures: () => [QUESTION] };
