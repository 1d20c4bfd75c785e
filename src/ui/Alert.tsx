import type { ReactNode } from 'react';
import { Sentence } from './Sentence.tsx';

/** Says what has gone wrong, if anything has. A screen reader announces it at once. */
export function Alert({ text }: { readonly text: string | false | undefined }): ReactNode {
  return (
    text && (
      <div className="problem" role="alert">
        <Sentence>{text}</Sentence>
      </div>
    )
  );
}
