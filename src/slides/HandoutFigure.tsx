import { useMemo, useState, type CSSProperties, type ReactNode } from 'react';
import type { DeckSlide } from '../scenario/lecture.ts';
import type { Inputs } from '../scenario/schema.ts';
import { useFigures } from '../store/figures.ts';
import { shareLink } from '../store/share.ts';
import { QrCode } from '../ui/QrCode.tsx';
import { Sentence } from '../ui/Sentence.tsx';
import { rem, useHeight } from '../ui/useWidth.ts';
import { descriptionOf } from '../views/common/description.ts';
import { useView } from '../views/views.ts';
import styles from './HandoutFigure.module.css';
import { useStillInputs } from './pictures.ts';
import { SlidePicture } from './SlidePicture.tsx';
import { Scaled, StillScene } from './Still.tsx';

/** A longer link would need a code too fine to scan from paper. */
const LONGEST_IN_QR_CODE = 420;
/** In drawing units. A figure of this size is printed 160 mm by 84 mm, so two slides always share a sheet. */
const LARGEST = { width: 880, height: 460 };

/** A slide's picture at the height that it needs, or fitted to the largest if it needs more. */
function Drawing({ slide }: { readonly slide: DeckSlide }): ReactNode {
  const [ref, height] = useHeight();
  const [isTall, setTall] = useState(false);
  if (!isTall && height > LARGEST.height) setTall(true);
  return (
    <Scaled size={isTall ? LARGEST : { ...LARGEST, height: height + 1 }}>
      <div
        ref={ref}
        className={styles.drawing}
        style={{ flex: isTall ? 1 : 'none', '--screen-height': rem(LARGEST.height) } as CSSProperties}
      >
        <SlidePicture slide={slide} isStill hasOwnHeight={!isTall} />
      </div>
    </Scaled>
  );
}

function Facts({ inputs }: { readonly inputs: Inputs }): ReactNode {
  const view = useView(inputs.tab);
  const facts = new Set(useFigures().flatMap((figure) => descriptionOf(figure, view, inputs).facts));
  return <Sentence>{[...facts].join(' · ')}</Sentence>;
}

interface HandoutFigureProps {
  readonly slide: DeckSlide;
  readonly number: number;
  /** Whether the slide's question is left unanswered. */
  readonly asks: boolean;
}

/** A slide's picture on paper, with what it shows and a link that opens it. */
export function HandoutFigure({ slide, number, asks }: HandoutFigureProps): ReactNode {
  const inputs = useStillInputs(slide, asks);
  const { url, reach } = useMemo(() => {
    // A lesson's own picture is in no view, so its link opens the lesson's slide.
    const lecture = slide.lessonPicture ? { id: slide.lessonPicture } : null;
    return shareLink({ ...inputs, lecture, frame: 'page' });
  }, [inputs, slide.lessonPicture]);
  return (
    <StillScene inputs={inputs}>
      <figure className={styles.figure}>
        <div role="img" aria-label={`The picture of slide ${number}`}>
          <Drawing slide={slide} />
        </div>
        <figcaption>
          {reach !== 'local' && url.length <= LONGEST_IN_QR_CODE && (
            <QrCode text={url} label={`QR code of slide ${number}`} />
          )}
          <div>
            <Facts inputs={inputs} />
            <a href={url} target="_blank" rel="noreferrer" translate="no">
              {url}
            </a>
          </div>
        </figcaption>
      </figure>
    </StillScene>
  );
}
