import { LimitError } from '../kernel/table.ts';
import type { Model } from '../language/syntax.ts';
import { parseRepresentation } from '../representations/representation.ts';
import { satisfiability, type Satisfiability } from './conflictCheck.ts';

export interface Conflict {
  /** Indices into the model's constraints, ascending. They have no solution together. */
  readonly constraints: number[];
  /** Whether it is proved that they have a solution once any one is left out. */
  readonly minimal: boolean;
}

export interface ConflictProgress extends Conflict {
  /** How many of the constraints are known to be needed. When all are, the conflict is minimal. */
  readonly needed: number;
}

export interface ConflictOptions {
  readonly timeLimitMs?: number;
  /** Called whenever more is known. Each report is a conflict, so a caller that stops early can keep the last. */
  readonly onProgress?: (progress: ConflictProgress) => void;
}

/**
 * Searches start with this many nodes, and get more in each round. So a hard question waits until the easy ones have
 * made it smaller. Nodes are counted, and not time, so that a model always gives the same conflict.
 */
const [FIRST_NODE_LIMIT, GROWTH] = [100, 4];

/** A minimal set of constraints that have no solution together. Null if the model has a solution. */
export function conflict(
  model: Model,
  representation: string,
  options: ConflictOptions = {},
): Conflict | null {
  const { timeLimitMs = Infinity, onProgress } = options;
  const deadline = Date.now() + timeLimitMs;
  const chosen = parseRepresentation(representation, model.universe);
  let nodeLimit = FIRST_NODE_LIMIT;
  const check = (constraints: number[]): Satisfiability =>
    satisfiability(model, constraints, chosen, { nodeLimit, deadline });

  const all = model.constraints.map((_, i) => i);
  let whole = check(all);
  while (whole === 'unknown') {
    if (Date.now() >= deadline)
      throw new LimitError('Time ran out before it was known whether the model has a solution.');
    nodeLimit *= GROWTH;
    whole = check(all);
  }
  if (whole === 'satisfiable') return null;

  // This is the deletion algorithm: constraints are dropped for as long as the rest still have no solution.
  let kept = whole;
  const needed = new Set<number>();
  const undecided = (): number[] => kept.filter((constraint) => !needed.has(constraint));
  const result = (): Conflict => ({ constraints: kept, minimal: needed.size === kept.length });
  const report = (): void => onProgress?.({ ...result(), needed: needed.size });

  /** Drops all of some constraints if it can, and otherwise tries each half of them. */
  function drop(candidates: number[]): void {
    const dropped = new Set(candidates);
    const rest = kept.filter((constraint) => !dropped.has(constraint));
    if (rest.length === kept.length || Date.now() >= deadline) return;
    const found = check(rest);
    if (Array.isArray(found)) kept = found;
    else if (candidates.length > 1) {
      const middle = candidates.length >> 1;
      drop(candidates.slice(middle));
      return drop(candidates.slice(0, middle));
    } else if (found === 'satisfiable') needed.add(candidates[0]);
    report();
  }

  report();
  for (nodeLimit = FIRST_NODE_LIMIT; !result().minimal && Date.now() < deadline; nodeLimit *= GROWTH)
    drop(undecided());
  return result();
}
