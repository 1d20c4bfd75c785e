import { useLayoutEffect, useRef, type ReactNode } from 'react';
import type { Universe } from '../../../kernel/multiset.ts';
import type { Model } from '../../../language/syntax.ts';
import { IconButton } from '../../../ui/Icon.tsx';
import { MODEL_EXAMPLES, SET_EXAMPLES, suitsUniverse } from './examples.ts';
import { namesForModel, namesForSet, withExample, withNames, type Insertion } from './insertion.ts';
import { signOf, SYMBOLS, type NotationSymbol } from './symbols.ts';
import styles from './Reference.module.css';

export interface ReferenceProps {
  /** The model that is being written, or the universe of the set. */
  readonly about: { readonly text: string; readonly model: Model } | Universe;
  readonly onExample: (insertion: Insertion) => void;
  readonly onSymbol: (symbol: NotationSymbol) => void;
  readonly onClose: () => void;
}

/** The notation on one screen, in the user's own names. */
export default function Reference({ about, onExample, onSymbol, onClose }: ReferenceProps): ReactNode {
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => dialog.current?.showModal(), []);
  const isModel = 'model' in about;
  const universe = isModel ? about.model.universe : about;
  const names = isModel ? namesForModel(about.text, about.model) : namesForSet(about);

  function insertionOf(example: string): Insertion {
    if (isModel) return withExample(about.text, about.model, example);
    const text = withNames(example, names);
    return { text, span: { from: 0, to: text.length } };
  }

  // The field cannot take the focus until the dialog has closed.
  const closing = (insert: () => void) => (): void => {
    dialog.current?.close();
    insert();
  };

  return (
    <dialog
      ref={dialog}
      className={`${styles.reference} card`}
      aria-label="Reference"
      closedby="any"
      onClose={onClose}
      onKeyDown={(event) => event.stopPropagation()}
    >
      <header className="cluster">
        <h2>Reference</h2>
        <p className="quiet">
          {isModel
            ? 'Click an example to add it to the model. One statement to a line; # starts a comment.'
            : 'Click an example to make it the set. A rule holds every multiset that meets it.'}
        </p>
        <IconButton bare icon="close" label="Close" onClick={() => dialog.current?.close()} />
      </header>
      <div className={styles.sections}>
        {Object.entries(isModel ? MODEL_EXAMPLES : SET_EXAMPLES).map(([title, examples]) => (
          <div key={title} role="group" aria-label={title}>
            <h3>{title}</h3>
            {examples.map(([example, meaning]) => (
              <button
                key={example}
                type="button"
                className="bare"
                disabled={!suitsUniverse(example, universe)}
                onClick={closing(() => onExample(insertionOf(example)))}
              >
                <code translate="no">{withNames(example, names)}</code>
                <span className="quiet">{meaning}</span>
              </button>
            ))}
          </div>
        ))}
      </div>
      <h3>Symbols, and what to type for each</h3>
      <div className={styles.symbols}>
        {SYMBOLS.map((symbol) => (
          <button
            key={symbol.name}
            type="button"
            aria-label={`${signOf(symbol)} ${symbol.typed}, ${symbol.name}`}
            title={symbol.name}
            onClick={closing(() => onSymbol(symbol))}
          >
            <code translate="no">{signOf(symbol)}</code>
            <code translate="no" className="quiet">
              {symbol.typed}
            </code>
          </button>
        ))}
      </div>
    </dialog>
  );
}
