import type { ReactNode } from 'react';
import { Sentence } from '../../ui/Sentence.tsx';

/** The paper that Lexbounds makes visible. */
export function Citation({ isFull }: { readonly isFull?: boolean }): ReactNode {
  return (
    <Sentence as="span">
      After{' '}
      <a
        style={{ color: 'inherit' }}
        href="https://doi.org/10.1609/aaai.v25i1.7830"
        target="_blank"
        rel="noreferrer"
      >
        Law, Lee, Woo and Walsh
        {isFull
          ? ', “A Comparison of Lex Bounds for Multiset Variables in Constraint Programming”, AAAI 2011'
          : ' (2011)'}
      </a>
      .
    </Sentence>
  );
}
