import { toMiniZinc as withOrder } from '../language/minizinc.ts';
import type { Branching } from '../language/minizincSearch.ts';
import type { Model } from '../language/syntax.ts';
import { parseRepresentation } from './representation.ts';

/** A representation by name, with its choices of variable and value. */
export interface ExportedRacer extends Omit<Branching, 'order'> {
  readonly representation: string;
}

/** A model as MiniZinc. The representation settles what ⪯ means, and the search annotation follows its branching. */
export function toMiniZinc(model: Model, racer: string | ExportedRacer): string {
  const { representation, variables, values }: ExportedRacer =
    typeof racer === 'string' ? { representation: racer } : racer;
  const { inUse, occurrences } = parseRepresentation(representation, model.universe);
  return withOrder(model, inUse, { order: occurrences ? undefined : inUse, variables, values });
}
