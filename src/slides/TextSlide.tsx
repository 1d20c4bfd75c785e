import type { ReactNode } from 'react';
import type { DeckSlide } from '../scenario/lecture.ts';
import { Markdown, MarkdownLine } from '../ui/markdown/Markdown.tsx';
import './textSlide.css';

/** A title slide or a text slide. */
export function TextSlide({ slide }: { readonly slide: Omit<DeckSlide, 'picture'> }): ReactNode {
  const { kind, heading, caption, markdown } = slide;
  return (
    <div className="text-slide" data-kind={kind}>
      {heading && (
        <h2>
          <MarkdownLine text={heading} plain={!markdown} />
        </h2>
      )}
      <Markdown text={caption} plain={!markdown} />
    </div>
  );
}
