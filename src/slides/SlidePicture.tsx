import { Suspense, useMemo, type CSSProperties, type ReactNode } from 'react';
import { useFigures } from '../store/figures.ts';
import { useScenario } from '../store/scene.ts';
import { rem, useHeight, useWidth, type Size } from '../ui/useWidth.ts';
import { ModelText } from '../views/common/editor/ModelText.tsx';
import { Legend } from '../views/common/Legend.tsx';
import type { Mark } from '../views/common/view.ts';
import { useView } from '../views/views.ts';
import { Fitted } from './Fitted.tsx';
import { Loading } from './Loading.tsx';
import { lessonSlideIn, namedPicture, type Framing } from './pictures.ts';
import styles from './SlidePicture.module.css';

interface RoomProps {
  readonly children: (size: Size) => ReactNode;
}

/** Gives a picture the size of the room that is left, and scales down one that is still too tall for it. */
function Room({ children }: RoomProps): ReactNode {
  const [[widthRef, width], [heightRef, height]] = [useWidth(), useHeight()];
  const [drawnRef, drawnHeight] = useHeight();
  const size = useMemo(() => ({ width, height }), [width, height]);
  return (
    <div ref={heightRef} className={styles.room} style={{ '--height': rem(height) } as CSSProperties}>
      <div
        ref={widthRef}
        style={drawnHeight > height + 1 ? { scale: String(height / drawnHeight) } : undefined}
      >
        <div ref={drawnRef} data-slide-picture>
          <Suspense fallback={<Loading />}>{width > 0 && height > 0 && children(size)}</Suspense>
        </div>
      </div>
    </div>
  );
}

/** Gives a picture a width, and lets it take the height that it needs. */
function OpenRoom({ children }: RoomProps): ReactNode {
  const [ref, width] = useWidth();
  const size = useMemo(() => ({ width, height: Infinity }), [width]);
  return (
    <div ref={ref}>
      <Suspense fallback={<Loading />}>{width > 0 && children(size)}</Suspense>
    </div>
  );
}

/** The legend of all that the scene has drawn. */
function SceneLegend({ legend }: { readonly legend: readonly Mark[] }): ReactNode {
  const figures = useFigures();
  return (
    <div className={styles.legend} data-expected={legend.length > 0 || undefined}>
      <Legend
        legend={legend}
        marks={figures.flatMap(({ marks = [] }) => marks)}
        elements={figures.find(({ elements }) => elements)?.elements}
      />
    </div>
  );
}

interface SlidePictureProps {
  readonly slide: Framing;
  readonly isStill?: boolean;
  /** Leaves out the legend and the model. */
  readonly isBare?: boolean;
  /** Lets the picture choose its height, as on paper. */
  readonly hasOwnHeight?: boolean;
}

/** A slide's picture of the scene in context, or the view's main one if the slide names none. It fills a flex column. */
export function SlidePicture({ slide, isStill = false, isBare, hasOwnHeight }: SlidePictureProps): ReactNode {
  const scenario = useScenario((state) => state.scenario);
  const view = useView(scenario.tab);
  const source = lessonSlideIn(slide);
  const own = source?.lessonPicture;
  const picture = namedPicture(slide, view, scenario) ?? view.pictures(scenario).at(0);
  const Place = hasOwnHeight ? OpenRoom : Room;
  const model = slide.withModel && !isBare && view.model?.(scenario);
  return (
    <div className={styles.container}>
      <div className={styles.figure} data-slide-figure>
        {model && (
          <Fitted className={styles.model}>
            <ModelText text={model} isNumbered={picture?.id === 'conflict'} />
          </Fitted>
        )}
        <div className={styles.picture}>
          <Place>
            {(size) =>
              own ? (
                <own.Component key={source.id} slide={source} {...{ size, isStill }} />
              ) : (
                picture && <picture.Component size={size} />
              )
            }
          </Place>
          {!isBare && <SceneLegend legend={(own ?? picture)?.legend ?? []} />}
        </div>
      </div>
    </div>
  );
}
