import type { ReactNode } from 'react';
import { useClicker } from '../store/clicker.ts';

/** Stands in for a view or a picture that is loading. It swallows the clicker's presses, which would skip the steps. */
export function Loading(): ReactNode {
  useClicker(() => true);
  return <div aria-busy />;
}
