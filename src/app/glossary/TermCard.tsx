import { useLayoutEffect, useRef, type ReactNode } from 'react';
import { hoverCard, keepCard, showCard, showGlossary } from '../../ui/glossary/asked.ts';
import type { Term } from '../../ui/glossary/terms.ts';
import { Definition } from './Definition.tsx';
import { ENTRIES } from './entries.ts';
import styles from './Glossary.module.css';

const GAP = 8;

/** Puts the card under its word, or above it if there is no room, and inside the window. */
function place(card: HTMLElement, word: HTMLElement): void {
  const { left, top, bottom } = word.getBoundingClientRect();
  const { clientWidth, clientHeight } = document.documentElement;
  const fitsBelow = bottom + card.offsetHeight + 2 * GAP <= clientHeight;
  card.style.left = `${Math.max(GAP, Math.min(left, clientWidth - card.offsetWidth - GAP))}px`;
  card.style.top = `${fitsBelow ? bottom + GAP : Math.max(GAP, top - card.offsetHeight - GAP)}px`;
}

interface TermCardProps {
  readonly term: Term;
  readonly word: HTMLElement;
  readonly isHover: boolean;
}

/** One entry of the glossary, beside the word that asked for it. The browser closes it on Escape or a click elsewhere. */
export function TermCard({ term, word, isHover }: TermCardProps): ReactNode {
  const card = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    // Showing one popover closes any other, and a resting pointer should not close a menu.
    if (isHover && document.querySelector(':popover-open:not([role=dialog])')) return showCard(null);
    card.current!.togglePopover(true);
    place(card.current!, word);
    if (!isHover) card.current!.focus({ preventScroll: true });
  }, [word, isHover]);
  return (
    <div
      ref={card}
      className={`${styles.termCard} card`}
      popover="auto"
      role="dialog"
      aria-label={`Glossary: ${term}`}
      tabIndex={-1}
      onToggle={({ currentTarget }) => {
        if (currentTarget.matches(':popover-open')) return;
        if (!isHover && document.activeElement === document.body) word.focus({ preventScroll: true });
        showCard(null);
      }}
      onPointerEnter={keepCard}
      onPointerLeave={() => hoverCard(null)}
    >
      <div className={styles.heading}>
        <h2>{ENTRIES[term].title ?? term}</h2>
        <button type="button" className="link" onClick={() => showGlossary(true)}>
          All terms
        </button>
      </div>
      <Definition term={term} />
    </div>
  );
}
