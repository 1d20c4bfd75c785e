import { EXAMPLE_MODELS } from '../models.ts';
import type { Example } from './example.ts';

export const PROPAGATE_EXAMPLES: readonly Example[] = Object.values(EXAMPLE_MODELS).map(
  ({ title, note, model, representations: [main, beside] }) => ({
    group: 'Propagate',
    title,
    note,
    scenario: { tab: 'propagate', propagate: { model, main, beside } },
  }),
);
