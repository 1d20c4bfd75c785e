import { useState, type ReactNode } from 'react';
import { useClicker } from '../../store/clicker.ts';
import { useFigures } from '../../store/figures.ts';
import { useScenario } from '../../store/scene.ts';
import { useHeight, useWidth } from '../../ui/useWidth.ts';
import { Legend } from './Legend.tsx';
import styles from './PictureInPage.module.css';
import type { Picture } from './view.ts';

interface PictureInPageProps {
  readonly picture: Picture;
  /** Fits the picture to the height that the page has left. Otherwise it takes the height that it needs. */
  readonly fills?: boolean;
}

/** One of a view's pictures, as wide as its place in the page, above its legend. */
export function PictureInPage({ picture: { id, Component, legend }, fills }: PictureInPageProps): ReactNode {
  const [widthGauge, width] = useWidth();
  const [heightGauge, height] = useHeight();
  const figure = useFigures().find(({ picture, marks }) => picture === id && marks);
  return (
    <div ref={widthGauge} className={styles.picture} data-fills={fills || undefined}>
      <div ref={fills ? heightGauge : undefined} className={styles.room}>
        {width > 0 && <Component size={{ width, height: fills ? height : Infinity }} />}
      </div>
      <Legend legend={legend} marks={figure?.marks} elements={figure?.elements} />
    </div>
  );
}

/** Presents some pictures one at a time. The clicker goes from each to the next, and an edit returns to the first. */
export function PicturesInTurn({ pictures }: { readonly pictures: readonly Picture[] }): ReactNode {
  const inputs = useScenario(({ scenario }) => scenario[scenario.tab]);
  const [turned, setTurned] = useState({ inputs, to: 0 });
  const place = turned.inputs === inputs ? Math.min(turned.to, pictures.length - 1) : 0;
  const next = (place + 1) % pictures.length;
  useClicker((direction) => {
    const turns = pictures[place + direction] !== undefined;
    if (turns) setTurned({ inputs, to: place + direction });
    return turns;
  });
  return (
    <div className={styles.turns}>
      <PictureInPage key={pictures[place].id} picture={pictures[place]} fills />
      {next !== place && (
        <button type="button" className="link" onClick={() => setTurned({ inputs, to: next })}>
          {`Show the ${pictures[next].title.toLowerCase()}`}
        </button>
      )}
    </div>
  );
}
