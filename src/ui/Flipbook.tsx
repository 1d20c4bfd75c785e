import { useLayoutEffect, useRef, useState, type ReactNode } from 'react';
import { readyFor, turnedTo, type Leaves, type Likeness } from './leaves.ts';

interface LeafProps {
  readonly picture: unknown;
  readonly isShown: boolean;
  readonly children: ReactNode;
}

function Leaf({ picture, isShown, children }: LeafProps): ReactNode {
  const box = useRef<HTMLDivElement>(null);
  // A browser lays out what it is not showing only when that is measured.
  useLayoutEffect(() => void box.current!.querySelector('.waiting > *')?.getBoundingClientRect(), [picture]);
  return (
    <div ref={box} className={isShown ? 'leaf' : 'leaf waiting'}>
      {children}
    </div>
  );
}

interface FlipbookProps<Picture> {
  readonly current: Picture;
  /** Memoise it: these are drawn when it changes. */
  readonly likely: readonly Picture[];
  readonly isAlike: Likeness<Picture>;
  /** Draws a picture. The one in view is also told which it took over from. */
  readonly children: (picture: Picture, previous?: Picture) => ReactNode;
}

interface Book<Picture> extends Leaves<Picture> {
  readonly likely: readonly Picture[];
  readonly previous?: Picture;
}

/** Shows one picture, with those likely to follow it laid out unseen, so that turning to one costs only its paint. */
export function Flipbook<Picture>({ current, likely, isAlike, children }: FlipbookProps<Picture>): ReactNode {
  const [known, setKnown] = useState<Book<Picture>>({ pictures: [current], shown: 0, likely: [] });
  const [hasFocus, setHasFocus] = useState(false);
  let book = known;
  const previous = book.pictures[book.shown];
  if (!isAlike(previous, current)) {
    // The focus would be lost with its leaf, so that one is drawn over.
    book = { ...book, ...turnedTo(book, current, hasFocus ? () => false : isAlike), previous };
  }
  if (book.likely !== likely) book = { ...book, ...readyFor(book, likely, isAlike), likely };
  if (book !== known) setKnown(book);
  return (
    <div onFocus={() => setHasFocus(true)} onBlur={() => setHasFocus(false)}>
      {book.pictures.map((picture, leaf) => (
        <Leaf key={leaf} picture={picture} isShown={leaf === book.shown}>
          {children(picture, leaf === book.shown ? book.previous : undefined)}
        </Leaf>
      ))}
    </div>
  );
}
