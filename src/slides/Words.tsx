import type { ReactNode } from 'react';
import type { DeckSlide } from '../scenario/lecture.ts';
import { Markdown, MarkdownLine } from '../ui/markdown/Markdown.tsx';
import { Fitted } from './Fitted.tsx';
import styles from './Words.module.css';

interface WordsProps {
  readonly slide: Omit<DeckSlide, 'picture'>;
  /** The texts of the slides before this one that define macros. */
  readonly earlier: readonly string[];
  readonly children?: ReactNode;
}

/** A slide's heading and caption, sized in ems. */
export function Words({ slide, earlier, children }: WordsProps): ReactNode {
  const { kind = 'caption', heading = '', caption, markdown } = slide;
  return (
    <div className={styles.words} data-words={kind}>
      {heading && (
        <h2>
          <MarkdownLine text={heading} plain={!markdown} earlier={earlier} />
        </h2>
      )}
      {caption && <Markdown text={caption} plain={!markdown} earlier={[...earlier, heading]} />}
      {children}
    </div>
  );
}

/** The words on a screen. They fill it on a title or text slide, and otherwise leave most of it to the picture. */
export function FittedWords({
  onFit,
  ...props
}: WordsProps & { readonly onFit?: (fits: boolean) => void }): ReactNode {
  return (
    <Fitted className={props.slide.kind ? styles.alone : styles.overPicture} onFit={onFit}>
      <Words {...props} />
    </Fitted>
  );
}

export function Notes({ slide, earlier }: WordsProps): ReactNode {
  const { heading = '', caption, notes = '', markdown } = slide;
  return <Markdown text={notes} plain={!markdown} earlier={[...earlier, heading, caption]} />;
}
