import type { ReactNode } from 'react';
import { Thumbnail } from '../../slides/Thumbnail.tsx';
import { LESSON_IDS, LESSONS } from '../../slides/content/index.ts';
import { useProgress } from '../../slides/progress.ts';
import { lessonSlide, shownBy, showSlide } from '../../slides/slides.ts';

const STOPS = LESSON_IDS.map((id) => ({
  id,
  ...LESSONS[id],
  cover: shownBy(lessonSlide(LESSONS[id].cover)),
}));

/** The lessons in order, each with a picture and how far the student has got. One opens where it was left. */
export function LessonPath(): ReactNode {
  const { done } = useProgress();
  const unread = STOPS.map(({ slides }) => slides.filter(({ id }) => !done.includes(id)));
  const next = unread.findIndex((left) => left.length > 0);
  return (
    <ol className="lesson-path">
      {STOPS.map(({ id, title, summary, slides, cover }, i) => {
        const read = slides.length - unread[i].length;
        const isFinished = unread[i].length === 0;
        return (
          <li key={id} className={isFinished ? 'finished' : undefined}>
            <i aria-hidden>{isFinished ? '✓' : i + 1}</i>
            <button
              type="button"
              className="lesson-card"
              aria-current={i === next ? 'step' : undefined}
              onClick={() => showSlide({ id: (unread[i].at(0) ?? slides[0]).id })}
            >
              <Thumbnail slide={cover} />
              <b>{title}</b> <span className="quiet">{summary}</span>{' '}
              <span className="lesson-progress">
                <span>
                  {slides.map((slide) => (
                    <span key={slide.id} className={done.includes(slide.id) ? 'done' : undefined} />
                  ))}
                </span>
                {isFinished
                  ? 'Finished'
                  : read > 0
                    ? `${read} of ${slides.length}. Go on`
                    : i === next
                      ? 'Start here'
                      : `${slides.length} slides`}
              </span>
            </button>
          </li>
        );
      })}
    </ol>
  );
}
