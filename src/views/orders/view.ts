import type { View } from '../common/view.ts';
import { OrdersView } from './OrdersView.tsx';

export const view: View = { Page: OrdersView, pictures: () => [] };
