import type { ReactNode } from 'react';
import { REACHES } from '../../scenario/compare.ts';
import { useScene } from '../../store/scene.ts';
import { editInputs, useInput } from './inputs.ts';

/** Offers the next reach to a search that has come to its limit with something still not found. */
export function LookFurther(): ReactNode {
  const [scene, reach] = [useScene(), useInput('reach')];
  const further = REACHES.find((next) => next > reach);
  return (
    further && (
      <button type="button" className="link controls" onClick={() => editInputs(scene, { reach: further })}>
        {`Look further, to ${further}`}
      </button>
    )
  );
}
