import { useEffect, useRef, useState, type ReactNode } from 'react';
import { showGlossary, useAsked } from '../../ui/glossary/asked.ts';
import { TERMS, termsIn, type Term } from '../../ui/glossary/terms.ts';
import { IconButton } from '../../ui/Icon.tsx';
import { Citation } from '../../views/common/Citation.tsx';
import { Definition } from './Definition.tsx';
import { ENTRIES } from './entries.ts';
import { TermCard } from './TermCard.tsx';
import styles from './Glossary.module.css';

/** The terms that the view uses anywhere, in its fields and its pictures too. */
function termsOnPage(): Term[] {
  const main = document.querySelector('main')!;
  return termsIn(
    [main.innerText, ...[...main.querySelectorAll('textarea')].map(({ value }) => value)].join('\n'),
  );
}

function TermList(): ReactNode {
  const dialog = useRef<HTMLDialogElement>(null);
  const [inView] = useState(termsOnPage);
  const [chosen, setChosen] = useState(inView.at(0) ?? TERMS[0]);
  useEffect(() => dialog.current?.showModal(), []);
  const groups = [
    ['In this view', inView],
    ['Elsewhere', TERMS.filter((term) => !inView.includes(term))],
  ] as const;
  return (
    <dialog
      ref={dialog}
      className={`${styles.glossary} card`}
      aria-label="Glossary"
      onClose={() => showGlossary(false)}
    >
      <section className={styles.chosen}>
        <div className={styles.heading}>
          <h2>{ENTRIES[chosen].title ?? chosen}</h2>
          <IconButton bare icon="close" label="Close" onClick={() => dialog.current?.close()} />
        </div>
        <Definition term={chosen} />
      </section>
      <div className={styles.groups}>
        {groups.map(
          ([heading, terms]) =>
            terms.length > 0 && (
              <section key={heading} aria-label={heading}>
                <h3>{heading}</h3>
                <div className="cluster">
                  {terms.map((term) => (
                    <button
                      key={term}
                      type="button"
                      aria-pressed={term === chosen}
                      onClick={() => setChosen(term)}
                    >
                      {term}
                    </button>
                  ))}
                </div>
              </section>
            ),
        )}
        <p className="quiet">
          <Citation isFull />
        </p>
      </div>
    </dialog>
  );
}

/** The card of one term, or the list of them all. */
export default function Glossary(): ReactNode {
  const { card, isListShown } = useAsked();
  if (isListShown) return <TermList />;
  return card && <TermCard key={card.term} {...card} />;
}
