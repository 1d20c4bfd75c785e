import { memo, useMemo, type ReactNode } from 'react';
import { cardinality, universeSize, type Universe } from '../../kernel/multiset.ts';
import { printUniverse } from '../../kernel/print.ts';
import { isInteger } from '../../language/elements.ts';
import { LIMITS } from '../../language/limits.ts';
import { readingByCharacters } from '../../language/multisets.ts';
import { useField } from '../../store/field.ts';
import { useScenario } from '../../store/scene.ts';
import { UNIVERSE_FIELD, useUniverse } from '../../store/universe.ts';
import { IconButton } from '../../ui/Icon.tsx';
import { Popup } from '../../ui/Popup.tsx';
import { elementColour } from '../../ui/tile/glyph.ts';
import { countText, plural, valueNoun } from '../../ui/words.ts';
import { InlineField } from './InlineField.tsx';
import styles from './UniverseControls.module.css';

/** The first unused letter among names, or the first unused number. */
function freshElement({ elements }: Universe): string {
  const letters = elements.every(isInteger) ? [] : 'abcdefghijklmnopqrstuvw'.split('');
  const numbers = Array.from({ length: elements.length + 1 }, (_, i) => String(i + 1));
  return [...letters, ...numbers].find((name) => !elements.includes(name))!;
}

interface SteppersProps {
  readonly universe: Universe;
  readonly onChange: (text: string) => void;
}

/** A stepper for each element's copies. They stand in the element order, which lex and colex depend on. */
function Steppers({ universe, onChange }: SteppersProps): ReactNode {
  const { elements, counts } = universe;
  const isFull = cardinality(counts) >= LIMITS.elements;
  const step = (i: number, by: number): void =>
    onChange(printUniverse({ elements, counts: counts.with(i, counts[i] + by) }));
  const add = (): void =>
    onChange(printUniverse({ elements: [...elements, freshElement(universe)], counts: [...counts, 1] }));
  return (
    <div className={styles.panel}>
      <p className="quiet">
        The copies of each element. Lex reads them from the first, and colex from the last.
      </p>
      <ol className={styles.steppers} aria-label="Elements, in order" translate="no">
        {elements.map((element, i) => (
          <li key={element}>
            <i style={{ background: elementColour(i) }} />
            <bdi>{element}</bdi>
            <IconButton bare icon="minus" label={`One fewer ${element}`} onClick={() => step(i, -1)} />
            <span>×{counts[i]}</span>
            <IconButton
              bare
              icon="plus"
              label={`One more ${element}`}
              disabled={isFull}
              onClick={() => step(i, 1)}
            />
          </li>
        ))}
      </ol>
      <button type="button" disabled={isFull || elements.length >= LIMITS.distinctElements} onClick={add}>
        Add an element
      </button>
      {(isFull || elements.length >= LIMITS.distinctElements) && (
        <p className="quiet">{`A universe has at most ${LIMITS.distinctElements} elements, and ${LIMITS.elements} copies in all.`}</p>
      )}
    </div>
  );
}

/** The Universe field, for an `InputsRow`. The count of its multisets opens the steppers. */
export const UniverseControls = memo(function UniverseControls(): ReactNode {
  const committed = useScenario(({ scenario }) => scenario.universe);
  const field = useField(UNIVERSE_FIELD, committed);
  const universe = useUniverse();
  const size = universeSize(universe);
  const byCharacters = useMemo(() => readingByCharacters(committed, universe), [committed, universe]);
  return (
    <InlineField id="universe" label="Universe" placeholder="{1, 2, 2, 3, 3}" width={13} field={field}>
      <div className={`${styles.size} controls`}>
        <Popup bare align="left" label={`${countText(size)} ${plural(size, valueNoun(universe))}`}>
          {() => <Steppers universe={universe} onChange={field.onFix} />}
        </Popup>
      </div>
      {byCharacters && !field.error && (
        <button type="button" className="link quiet controls" onClick={() => field.onFix(byCharacters)}>
          {`Read by characters: ${byCharacters}`}
        </button>
      )}
    </InlineField>
  );
});
