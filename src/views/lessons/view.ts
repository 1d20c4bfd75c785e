import type { View } from '../common/view.ts';
import { LessonsView } from './LessonsView.tsx';

export const view: View = { Page: LessonsView, pictures: () => [] };
