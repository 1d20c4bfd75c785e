import type { View } from '../common/view.ts';
import { CompareView } from './CompareView.tsx';

export const view: View = { Page: CompareView, pictures: () => [] };
