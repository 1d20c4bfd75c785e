import type { ReactNode } from 'react';
import type { Model } from '../../language/syntax.ts';
import { lookFor, useMode } from './inputs.ts';
import type { Racer } from './useRace.ts';

interface StoppedEarlyProps {
  readonly model: Model;
  readonly racers: readonly Racer[];
}

/** Offers the whole tree, since the way to a first solution depends on luck as much as on the bounds. */
export function StoppedEarly({ model, racers }: StoppedEarlyProps): ReactNode {
  if (useMode(model) !== 'first' || !racers.some(({ status }) => status === 'satisfied')) return null;
  return (
    <span className="controls" data-screen-only>
      These counts stop at the first solution.{' '}
      <button type="button" className="link" onClick={() => lookFor('all', model)}>
        Compare whole trees
      </button>
      .{' '}
    </span>
  );
}
