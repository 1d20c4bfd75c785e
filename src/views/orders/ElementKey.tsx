import type { ReactNode } from 'react';
import type { Universe } from '../../kernel/multiset.ts';
import { spellUniverse } from '../../kernel/spelling.ts';
import { elementColour } from '../../ui/tile/glyph.ts';
import { withShortNames } from '../../ui/tile/names.ts';
import { abridged } from '../../ui/words.ts';
import { useInput } from './inputs.ts';

const MOST_KEYED = 12;
const LONGEST = 90;

/**
 * The universe, the set and the key to colours. They are inside the picture, so
 * that it still makes sense once exported.
 */
export function ElementKey({ universe }: { readonly universe: Universe }): ReactNode {
  const { elements } = universe;
  const short = withShortNames(universe).elements;
  const set = useInput('set').trim();
  return (
    <p className="element-key quiet" translate="no">
      <span>U = {abridged(spellUniverse(universe), LONGEST)}</span>
      {set && <span>S: {abridged(set, LONGEST)}</span>}
      {elements.length <= MOST_KEYED && (
        <span>
          {elements.map((name, i) => (
            <span key={name}>
              <i style={{ background: elementColour(i) }} />
              {short[i] === name ? name : `${short[i]} = ${name}`}
            </span>
          ))}
        </span>
      )}
    </p>
  );
}
