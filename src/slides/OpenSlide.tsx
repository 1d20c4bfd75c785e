import {
  Suspense,
  useEffect,
  useLayoutEffect,
  useMemo,
  useState,
  type CSSProperties,
  type ReactNode,
} from 'react';
import type { Lecture } from '../scenario/lecture.ts';
import { useStopAt } from '../store/clicker.ts';
import { useScenario } from '../store/scene.ts';
import { rem, useHeight } from '../ui/useWidth.ts';
import { ViewBoundary } from '../views/common/ViewBoundary.tsx';
import { useView } from '../views/views.ts';
import { Check } from './Check.tsx';
import { turnSlidesWith } from './clicker.ts';
import { Loading } from './Loading.tsx';
import styles from './OpenSlide.module.css';
import { lessonSlideIn, namedPicture, stepsOf } from './pictures.ts';
import { markDone, markVisited } from './progress.ts';
import { showSlide, turnSlide } from './show.ts';
import { SlideBar } from './SlideBar.tsx';
import { SlidePicture } from './SlidePicture.tsx';
import { exists, slideOf, WORDS_ALONE, type Slide } from './slides.ts';
import { dismissWelcome } from './start.ts';
import { useHasStrayed } from './straying.ts';
import { FittedWords } from './Words.tsx';

interface OpenSlideProps {
  readonly lecture: Lecture;
  /** The open view, with its controls. */
  readonly page: ReactNode;
}

interface BodyProps extends Pick<OpenSlideProps, 'page'> {
  readonly slide: Slide;
  readonly isWhole: boolean;
  readonly hasStrayed: boolean;
}

/** What is under the words: one picture, or the whole view if that is wanted or the view lacks the picture. */
function Body({ slide, page, isWhole, hasStrayed }: BodyProps): ReactNode {
  const view = useView(slide.picture.tab);
  const steps = useMemo(() => stepsOf(slide, view, slide.picture), [slide, view]);
  const hasPicture = useScenario(
    ({ scenario }) => !!(lessonSlideIn(slide) ?? namedPicture(slide, view, scenario)),
  );
  useStopAt(hasStrayed ? undefined : slide.stop, steps?.at);
  if (isWhole || !hasPicture) return page;
  return (
    <div className={styles.picture}>
      <SlidePicture slide={slide} />
    </div>
  );
}

function KnownSlide({ lecture, page }: OpenSlideProps): ReactNode {
  const slide = useMemo(() => slideOf(lecture), [lecture]);
  const { id, kind, only, answers, picture, earlier } = slide;
  const hasStrayed = useHasStrayed(picture);
  const [shownWhole, showWhole] = useState<Lecture>();
  const isInItsView = useScenario(({ scenario }) => scenario.tab === picture.tab);
  // A lesson's own picture ignores the scene, so an older link that holds another picture shows that in its view.
  const isWhole = !isInItsView || shownWhole === lecture || (hasStrayed && slide.lessonPicture !== undefined);
  // An older link to a slide of words alone has no picture to keep, so it takes the one that the slide has now.
  const lacksPicture = useScenario(({ scenario }) => scenario.tab === WORDS_ALONE.tab) && !kind;
  const isWordsAlone = kind !== undefined && isInItsView;
  const [wordsRef, wordsHeight] = useHeight();

  useLayoutEffect(() => turnSlidesWith(turnSlide), []);
  useLayoutEffect(() => {
    if (id && lacksPicture) showSlide({ id });
  }, [id, lacksPicture]);
  useEffect(dismissWelcome, []);
  useEffect(() => {
    if (id) markVisited(id);
    if (id && !answers) markDone(id);
  }, [id, answers]);

  return (
    <div className={styles.slide} style={{ '--slide-bar': rem(wordsHeight) } as CSSProperties}>
      <section
        ref={wordsRef}
        aria-label="Slide"
        data-alone={isWordsAlone || undefined}
        data-lesson={id !== undefined || undefined}
      >
        <SlideBar
          {...{ lecture, slide, hasStrayed, isWhole }}
          onShowWhole={only && isInItsView ? (wanted) => showWhole(wanted ? lecture : undefined) : undefined}
        />
        <div className={styles.words} aria-live="polite" data-strayed={hasStrayed || undefined}>
          {(!kind || isWordsAlone) && (
            <FittedWords {...{ slide, earlier }}>
              {answers && <Check key={id} id={id!} answers={answers} />}
            </FittedWords>
          )}
        </div>
      </section>
      {!isWordsAlone && (
        <ViewBoundary>
          <Suspense fallback={<Loading />}>
            <Body {...{ slide, page, isWhole, hasStrayed }} />
          </Suspense>
        </ViewBoundary>
      )}
    </div>
  );
}

/** The slide that is open in the page. */
export default function OpenSlide({ lecture, page }: OpenSlideProps): ReactNode {
  if (exists(lecture)) return <KnownSlide {...{ lecture, page }} />;
  return (
    <>
      {/* A link of version 1 to a slide that the lessons no longer have opens its view with no notice. */}
      {'id' in lecture && (
        <p className="notice" role="alert">
          This link’s slide is from another version of Lexbounds. Its picture is below, without its words.
        </p>
      )}
      {page}
    </>
  );
}
