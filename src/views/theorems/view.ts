import type { View } from '../common/view.ts';
import { TheoremsView } from './TheoremsView.tsx';

export const view: View = { Page: TheoremsView, pictures: () => [] };
