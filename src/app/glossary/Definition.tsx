import { useMemo, useState, type ReactNode } from 'react';
import { isEqual, type Multiset } from '../../kernel/multiset.ts';
import type { Term } from '../../ui/glossary/terms.ts';
import { Sentence } from '../../ui/Sentence.tsx';
import { designTiles } from '../../ui/tile/design.ts';
import { Tile } from '../../ui/tile/Tile.tsx';
import { ENTRIES } from './entries.ts';
import { name, UNIVERSE, valuesIn, type Illustration } from './examples.ts';
import styles from './Glossary.module.css';

const DESIGN = designTiles(UNIVERSE, 440);
const INVITATIONS = { one: 'Pick another.', two: 'Pick two others.', many: 'Pick the members.' };

function afterPicking(
  { picks }: Illustration,
  picked: readonly Multiset[],
  multiset: Multiset,
): readonly Multiset[] {
  if (picks !== 'many') return [...picked.slice(1), multiset];
  const others = picked.filter((other) => !isEqual(other, multiset));
  if (others.length === picked.length) return [...picked, multiset];
  return others.length > 0 ? others : picked;
}

function LiveExample({ example }: { readonly example: Illustration }): ReactNode {
  const [picked, setPicked] = useState(example.start);
  const { sentence, stateOf } = useMemo(() => example.show(picked), [example, picked]);
  return (
    <div className={styles.example}>
      <div
        role="group"
        aria-label={`The multisets of ${name(UNIVERSE.counts)} in ${example.order}`}
        translate="no"
      >
        {valuesIn(example.order).map((multiset) => {
          const isPicked = picked.some((other) => isEqual(other, multiset));
          return (
            <button
              key={multiset.join()}
              type="button"
              aria-label={name(multiset)}
              aria-pressed={isPicked}
              onClick={() => setPicked(afterPicking(example, picked, multiset))}
            >
              <svg translate="no" viewBox={`-2 -2 ${DESIGN.width + 4} ${DESIGN.height + 4}`} aria-hidden>
                <Tile
                  multiset={multiset}
                  design={DESIGN}
                  state={isPicked ? 'member' : (stateOf?.(multiset) ?? 'plain')}
                />
              </svg>
            </button>
          );
        })}
      </div>
      <p>
        <output>
          <Sentence as="span">{sentence}</Sentence>
        </output>
        <span className="quiet">{` ${INVITATIONS[example.picks]}`}</span>
      </p>
    </div>
  );
}

/** A term's definition, with an example to play with. */
export function Definition({ term }: { readonly term: Term }): ReactNode {
  const { definition, example } = ENTRIES[term];
  return (
    <>
      <Sentence>{definition}</Sentence>
      <LiveExample key={term} example={example} />
    </>
  );
}
