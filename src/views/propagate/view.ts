import type { View } from '../common/view.ts';
import { PropagateView } from './PropagateView.tsx';

export const view: View = { Page: PropagateView, pictures: () => [] };
