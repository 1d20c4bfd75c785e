import { Children, type ReactNode } from 'react';
import { withNotation } from '../Sentence.tsx';
import { hoverCard, showCard } from './asked.ts';
import { usesIn, type Term } from './terms.ts';
import styles from './Glossed.module.css';

/** A word or symbol that opens its glossary card when it is pointed at, tapped, or given Enter. */
function Word({ term, children }: { readonly term: Term; readonly children: ReactNode }): ReactNode {
  return (
    // oxlint-disable-next-line jsx-a11y/no-noninteractive-element-interactions -- A button could not wrap with its sentence.
    <span
      className={styles.term}
      role="term"
      // oxlint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- The keyboard must reach it too.
      tabIndex={0}
      onClick={({ currentTarget: word }) => showCard({ term, word, isHover: false })}
      onKeyDown={(event) => {
        if (event.key !== 'Enter') return;
        event.preventDefault();
        showCard({ term, word: event.currentTarget, isHover: false });
      }}
      onPointerEnter={({ pointerType, currentTarget: word }) => {
        // Hovering opens nothing while presenting, where the lecturer uses the pointer to point.
        if (pointerType === 'mouse' && !word.closest('[data-frame="present"]'))
          hoverCard({ term, word, isHover: true });
      }}
      onPointerLeave={() => hoverCard(null)}
    >
      {children}
    </span>
  );
}

/** Wraps the first use of each term in a `Word`. Terms in `seen` are skipped, and the others are added to it. */
export function glossed(text: string, seen = new Set<Term>()): ReactNode[] {
  const parts: ReactNode[] = [];
  let end = 0;
  for (const { term, from, to } of usesIn(text)) {
    if (seen.has(term)) continue;
    seen.add(term);
    parts.push(
      text.slice(end, from),
      <Word key={term} term={term}>
        {withNotation(text.slice(from, to))}
      </Word>,
    );
    end = to;
  }
  // Chromium can drop a space that stands alone between two elements, unless it has an element of its own.
  return [...parts, text.slice(end)].map((part, i) => (part === ' ' ? <span key={i}> </span> : part));
}

/** Links the terms in those of its children that are plain text. It belongs in a `Sentence`. */
export function Glossed({ children }: { readonly children: ReactNode }): ReactNode {
  const seen = new Set<Term>();
  const marked = (part: ReactNode): ReactNode => (typeof part === 'string' ? withNotation(part) : part);
  return Children.map(children, (child) =>
    typeof child === 'string' ? glossed(child, seen).map(marked) : child,
  );
}
