import type { ReactNode } from 'react';
import { LESSONS } from '../../slides/content/index.ts';
import type { Lesson } from '../../slides/content/lesson.ts';
import { useProgress } from '../../slides/progress.ts';
import { showSlide } from '../../slides/show.ts';
import { lessonSlide, shownBy } from '../../slides/slides.ts';
import { Cover, preloadCover } from '../../slides/Thumbnail.tsx';
import styles from './LessonPath.module.css';

const COVERS = Object.values(LESSONS).map(({ cover }) => shownBy(lessonSlide(cover)));
COVERS.forEach(preloadCover);

interface LessonState extends Lesson {
  /** How many of its slides are done. */
  readonly read: number;
  readonly isFinished: boolean;
  /** The id of the slide at which it opens. */
  readonly resumeAt: string;
  /** Whether the student was last in this lesson. */
  readonly isLatest: boolean;
}

/** The lessons in order, with how far the student has got in each. */
export function useLessonStates(): LessonState[] {
  const { done, visited } = useProgress();
  return Object.values(LESSONS).map((lesson) => {
    const { slides } = lesson;
    const unread = slides.filter(({ id }) => !done.includes(id));
    const ids = slides.map(({ id }) => id);
    const left = visited.findLast((id) => ids.includes(id));
    // A slide reopens even if it counts as read, since its steps may not have been taken. A passed check does not.
    const reopens = left !== undefined && unread.length > 0 && !(left === ids.at(-1) && done.includes(left));
    return {
      ...lesson,
      read: slides.length - unread.length,
      isFinished: unread.length === 0,
      resumeAt: reopens ? left : (unread.at(0) ?? slides[0]).id,
      isLatest: ids.includes(visited.at(-1) ?? done.at(-1) ?? ''),
    };
  });
}

interface LessonPathProps {
  readonly lessons: readonly LessonState[];
  /** The place of the lesson to take next. */
  readonly current: number;
}

export function LessonPath({ lessons, current }: LessonPathProps): ReactNode {
  return (
    <ol className={styles.path} aria-label="Lessons" data-picture>
      {lessons.map(({ title, summary, slides, read, isFinished, resumeAt }, i) => (
        <li key={title} data-finished={isFinished || undefined}>
          <Cover slide={COVERS[i]} />
          <button
            type="button"
            aria-current={i === current ? 'step' : undefined}
            onClick={() => showSlide({ id: resumeAt })}
          >
            <b>{`${i + 1}. ${title}`}</b>
            <span className="quiet">{summary}</span>
            <span className={styles.progress}>
              <i style={{ backgroundSize: `${(100 * read) / slides.length}%` }} />
              <span>
                {isFinished
                  ? '✓ Finished'
                  : read > 0
                    ? `${read} of ${slides.length}`
                    : `${slides.length} slides`}
              </span>
            </span>
          </button>
        </li>
      ))}
    </ol>
  );
}
