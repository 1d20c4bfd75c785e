import type { PartialScenario } from '../schema.ts';

export interface Example {
  readonly group: string;
  readonly title: string;
  /** What the paper says of it, or what to look at. Results are left to the view, which computes them. */
  readonly note?: string;
  readonly scenario: PartialScenario;
}
