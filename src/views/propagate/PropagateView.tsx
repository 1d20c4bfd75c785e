import { useState, type CSSProperties, type ReactNode } from 'react';
import { useAsking } from '../../store/asking.ts';
import { usePresenting } from '../../store/presenting.ts';
import { useDrawingMode } from '../../ui/presented.ts';
import { useMedia } from '../../ui/useMedia.ts';
import { rem, useHeight, useWidth } from '../../ui/useWidth.ts';
import { Dock } from '../common/Dock.tsx';
import { Unsuited } from '../common/Unsuited.tsx';
import { ViewLayout } from '../common/ViewLayout.tsx';
import { Answer } from './Answer.tsx';
import { Choices } from './Choices.tsx';
import { DomainsSection } from './DomainsSection.tsx';
import { Editor } from './Editor.tsx';
import { FinalSizes } from './FinalSizes.tsx';
import { useInput } from './inputs.ts';
import { NetworkSection } from './NetworkSection.tsx';
import styles from './PropagateView.module.css';
import { useAsked } from './SceneDomains.tsx';
import { Settings } from './Settings.tsx';
import { Story } from './Story.tsx';
import { Transport } from './Transport.tsx';
import { usePropagation } from './usePropagation.ts';
import { useRoomBelow } from './useRoomBelow.ts';

/** The heights of the legend under the domains, and of the network's drawing, in drawing units. */
const LEGEND = 30;
const ROOM_FOR_LEGEND = 520;
const NETWORK = { presented: 146, least: 150, narrow: 320 };

export function PropagateView(): ReactNode {
  const propagation = usePropagation();
  const { moments, told, tick, isBehind } = propagation;
  const { model, trace, running } = told;
  const wanted = [useInput('main'), useInput('beside')].filter((name) => name !== null);
  const [asked, asking, presenting, mode] = [
    useAsked(moments),
    useAsking(),
    usePresenting(),
    useDrawingMode(),
  ];
  const [isNetworkLarge, setNetworkLarge] = useState(false);
  const isNarrow = useMedia('(max-width: 56rem)');
  const [[bar, barHeight], [gauge, width], [top, below]] = [useHeight(), useWidth(), useRoomBelow()];

  const room = below - barHeight - 1;
  const scrolls = isNarrow || isNetworkLarge;
  const size = {
    width,
    height: scrolls ? Infinity : Math.max(200, room - (presenting || room < ROOM_FOR_LEGEND ? 0 : LEGEND)),
  };
  // With two representations the rows are the evidence, so a slide that is short of room does without the network.
  const hasNetwork = mode !== 'tight' || moments.length === 1;
  const networkHeight = isNetworkLarge
    ? Infinity
    : isNarrow
      ? NETWORK.narrow
      : presenting
        ? NETWORK.presented
        : Math.max(NETWORK.least, 0.46 * room);
  return (
    <ViewLayout>
      <Dock>
        <div ref={bar}>
          <Transport propagation={propagation} />
        </div>
      </Dock>
      <div
        className={styles.workbench}
        style={{ '--bar': rem(barHeight) } as CSSProperties}
        data-large-network={isNetworkLarge}
        data-has-network={hasNetwork}
      >
        <div className={styles.story}>
          <Story propagation={propagation} />
        </div>
        <div className={`${styles.settings} controls`}>
          <Settings {...{ model, isNetworkLarge }} onNetworkLarge={setNetworkLarge} />
        </div>
        <div className={styles.domains} ref={gauge}>
          <Unsuited universe={model.universe} names={wanted} hasStandIn />
          <div ref={top} className={styles.rows} aria-busy={isBehind}>
            {width > 0 && <DomainsSection {...{ propagation, size }} />}
          </div>
          {asked && (
            <div className={styles.answer}>
              <Answer moment={moments[asked.side]} {...{ asked, tick }} />
            </div>
          )}
        </div>
        <div className={styles.side}>
          {hasNetwork && <NetworkSection propagation={propagation} height={networkHeight} />}
          <div className={styles.choices}>
            <Choices run={propagation.runs[0]} />
          </div>
          <div className={`${styles.editor} controls`}>
            <Editor
              running={running === null ? undefined : model.constraints[trace.arcs[running].constraint].span}
              inUse={moments[0].trace.representation.inUse}
            />
          </div>
        </div>
      </div>
      {!asking && <FinalSizes model={model} />}
    </ViewLayout>
  );
}
