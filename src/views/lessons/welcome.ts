import { create } from 'zustand';
import { keep, recall } from '../../store/storage.ts';

export const useWelcome = create<{ readonly isNew: boolean }>(() => ({ isNew: recall('welcomed') === null }));

export function dismissWelcome(): void {
  keep('welcomed', 'yes');
  useWelcome.setState({ isNew: false });
}
