import { useMemo } from 'react';
import type { Inputs } from '../scenario/schema.ts';
import { useScenario } from '../store/scene.ts';

/** The fields that only move the reader's viewpoint. Changing them leaves a slide's caption true. */
const VIEWPOINT = new Set([
  'focus',
  'lead',
  'origin',
  'centre',
  'zoom',
  'stretches',
  'step',
  'fine',
  'together',
  'speed',
  'asked',
  'shown',
  'node',
  'run',
  'table',
  'part',
]);

function subjectOf(inputs: Inputs): string {
  const { tab, universe } = inputs;
  return JSON.stringify([tab, universe, inputs[tab]], (key, value: unknown) =>
    VIEWPOINT.has(key) ? undefined : value,
  );
}

/** Whether the user has changed the scene so much that the caption of a slide with this picture may be false. */
export function useHasStrayed(picture: Inputs): boolean {
  const subject = useMemo(() => subjectOf(picture), [picture]);
  return useScenario(({ scenario }) => subjectOf(scenario) !== subject);
}
