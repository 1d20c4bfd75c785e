import { useState, type ReactNode } from 'react';
import type { CompareInputs } from '../../scenario/compare.ts';
import { useClicker } from '../../store/clicker.ts';
import { usePresenting } from '../../store/presenting.ts';
import { useCompareInputs } from './inputs.ts';

interface EvidenceSwitch {
  readonly showsFigure: boolean;
  readonly showsSets: boolean;
  /** A button that switches between the figure and the sets, for those with no clicker. */
  readonly link: ReactNode;
}

/**
 * When presenting, there is room for a figure or for the sets behind its chosen cell, so the clicker switches
 * between them.
 */
export function useEvidence(figure: string, hasSets = true): EvidenceSwitch {
  const scene = useCompareInputs();
  const presenting = usePresenting();
  const [turnedAt, setTurnedAt] = useState<CompareInputs | null>(null);
  const isTurned = turnedAt === scene;
  const turn = (): void => setTurnedAt(isTurned ? null : scene);
  useClicker((direction) => {
    const turns = hasSets && isTurned !== direction > 0;
    if (turns) turn();
    return turns;
  });
  return {
    showsFigure: !presenting || !isTurned,
    showsSets: hasSets && (!presenting || isTurned),
    link: presenting && hasSets && (
      <button type="button" className="link evidence" onClick={turn}>
        {isTurned ? `Back to the ${figure}` : 'Show the evidence'}
      </button>
    ),
  };
}
