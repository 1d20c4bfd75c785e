import type { View } from '../common/view.ts';
import { SearchView } from './SearchView.tsx';

export const view: View = { Page: SearchView, pictures: () => [] };
