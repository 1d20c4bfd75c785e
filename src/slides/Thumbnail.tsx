import { useEffect, useMemo, useRef, useState, type ReactNode } from 'react';
import type { DeckSlide } from '../scenario/lecture.ts';
import { restoredInputs } from '../scenario/stored.ts';
import { useSnapshot } from '../store/snapshots.ts';
import { figureOf } from './figureOf.ts';
import { TextSlide } from './TextSlide.tsx';
import './thumbnail.css';

function LivePicture({
  slide,
  isInView,
}: {
  readonly slide: DeckSlide;
  readonly isInView: boolean;
}): ReactNode {
  const { picture, stop } = slide;
  const figure = useMemo(
    () => (isInView ? figureOf({ picture: restoredInputs(picture)!, stop }) : null),
    [picture, stop, isInView],
  );
  const { url } = useSnapshot(figure, slide.only);
  return url && <img src={url} alt="" />;
}

/** A small, still copy of a slide. It is drawn once it has been scrolled into view. */
export function Thumbnail({ slide }: { readonly slide: DeckSlide }): ReactNode {
  const box = useRef<HTMLDivElement>(null);
  const [isInView, setInView] = useState(false);
  useEffect(() => {
    const observer = new IntersectionObserver((entries) => setInView(entries.at(-1)!.isIntersecting));
    observer.observe(box.current!);
    return () => observer.disconnect();
  }, []);
  return (
    <div ref={box} className="thumbnail" inert>
      {slide.kind ? isInView && <TextSlide slide={slide} /> : <LivePicture {...{ slide, isInView }} />}
    </div>
  );
}
