import { startTransition, Suspense, useEffect, useRef, useState, type ReactNode } from 'react';
import type { DeckSlide } from '../scenario/lecture.ts';
import type { Size } from '../ui/useWidth.ts';
import { loadView } from '../views/views.ts';
import { useStillInputs } from './pictures.ts';
import { SlidePicture } from './SlidePicture.tsx';
import { inputsOfSlide } from './slides.ts';
import { Scaled, StillBoundary, StillScene } from './Still.tsx';
import styles from './Thumbnail.module.css';
import { FittedWords } from './Words.tsx';

/** A screen of 1024×768 while presenting, in drawing units. */
const PROJECTOR: Size = { width: 819, height: 614 };
const COVER: Size = { width: 760, height: 450 };

interface PictureProps {
  readonly slide: DeckSlide;
  readonly isBare?: boolean;
}

function LoadedPicture({ slide, isBare }: PictureProps): ReactNode {
  return (
    <StillScene inputs={useStillInputs(slide)}>
      <SlidePicture isStill {...{ slide, isBare }} />
    </StillScene>
  );
}

function StillPicture(props: PictureProps): ReactNode {
  return (
    <StillBoundary>
      <LoadedPicture {...props} />
    </StillBoundary>
  );
}

/** Mounts its content only while that is in sight, so that a long deck runs few scenes. */
function InSight({ size, children }: { readonly size: Size; readonly children: ReactNode }): ReactNode {
  const box = useRef<HTMLDivElement>(null);
  const [isInSight, setInSight] = useState<boolean>();
  useEffect(() => {
    const observer = new IntersectionObserver(
      (entries) => startTransition(() => setInSight(entries.at(-1)!.isIntersecting)),
      { rootMargin: '20%' },
    );
    observer.observe(box.current!);
    return () => observer.disconnect();
  }, []);
  return (
    <div
      ref={box}
      className={styles.thumbnail}
      style={{ aspectRatio: size.width / size.height }}
      aria-hidden
      aria-busy={isInSight === undefined}
      data-thumbnail
    >
      {/* The transition waits at this boundary, since React holds a fallback for 300 ms once it is shown. */}
      <Suspense fallback={<div aria-busy />}>
        {isInSight && (
          <Scaled size={size}>
            <div className={styles.screen}>{children}</div>
          </Scaled>
        )}
      </Suspense>
    </div>
  );
}

interface ThumbnailProps {
  readonly slide: DeckSlide;
  readonly earlier: readonly string[];
  /** Told whether the slide's words fit a projector. */
  readonly onFit?: (fits: boolean) => void;
}

/** A slide in small, laid out as a projector shows it. */
export function Thumbnail({ slide, earlier, onFit }: ThumbnailProps): ReactNode {
  return (
    <InSight size={PROJECTOR}>
      <div className={styles.titleLine} />
      <FittedWords {...{ slide, earlier, onFit }} />
      {!slide.kind && <StillPicture slide={slide} />}
    </InSight>
  );
}

/** Fetches the code of a cover's view while the page around it is being drawn. */
export function preloadCover(slide: DeckSlide): void {
  // A failure is reported when the cover is mounted.
  loadView(inputsOfSlide(slide).tab).catch(() => undefined);
}

/** A slide's picture alone, to stand for its lesson. */
export function Cover({ slide }: { readonly slide: DeckSlide }): ReactNode {
  return (
    <InSight size={COVER}>
      <StillPicture slide={slide} isBare />
    </InSight>
  );
}
