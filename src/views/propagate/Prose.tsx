import { Fragment, type ReactNode } from 'react';
import { useNameOf } from '../../store/ownOrders.ts';
import { Breakable } from '../../ui/Breakable.tsx';
import { glossed } from '../../ui/glossary/Glossed.tsx';
import type { Term } from '../../ui/glossary/terms.ts';
import { withNotation } from '../../ui/Sentence.tsx';

const VALUE = /((?:\w+(?:\[[-\d,]+\])? = )?\{[^{}]*\})/;
const LONGEST_UNBROKEN = 24;

/** A text with its multisets in bold, its terms linked, and orders by the user's names. It belongs in a `Sentence`. */
export function Prose({ text }: { readonly text: string }): ReactNode {
  const seen = new Set<Term>();
  return useNameOf()(text)
    .split(VALUE)
    .map((part, i) => {
      if (i % 2 === 0)
        return glossed(part, seen).map((piece, j) => (
          <Fragment key={`${i}.${j}`}>{typeof piece === 'string' ? withNotation(piece) : piece}</Fragment>
        ));
      const isShort = part.length < LONGEST_UNBROKEN;
      return (
        <b key={i} translate="no" style={isShort ? { whiteSpace: 'nowrap' } : undefined}>
          {isShort ? part : <Breakable text={part} />}
        </b>
      );
    });
}
