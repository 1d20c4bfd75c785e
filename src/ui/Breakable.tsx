import { Fragment, type ReactNode } from 'react';

/** Text with multisets in it, whose lines may break after a comma, so that they need not break inside a name. */
export function Breakable({ text }: { readonly text: string }): ReactNode {
  const parts = text.split(/(?<=,)(?=\S)/).map((part, i) => (
    <Fragment key={i}>
      {i > 0 && <wbr />}
      {part}
    </Fragment>
  ));
  return <span translate="no">{parts}</span>;
}
