import type { ReactNode } from 'react';
import { Sentence } from '../../../ui/Sentence.tsx';
import { rem, type Size } from '../../../ui/useWidth.ts';
import { useStepClicker } from '../../common/useStepClicker.ts';
import { useInput } from '../inputs.ts';
import { useRace } from '../useRace.ts';
import { raceSentence } from '../words.ts';
import { NodeSentence } from './NodePanel.tsx';
import styles from './tree.module.css';
import { Trees } from './Trees.tsx';
import { useTreeStepping } from './TreeStepper.tsx';
import { useTrees } from './useTrees.ts';

/** The height of trees on a page that scrolls. */
const USUAL_HEIGHT = 400;

/** The trees alone. While they are being stepped through, the clicker or a tap on them shows the next node. */
export function TreesPicture({ size }: { readonly size: Size }): ReactNode {
  const race = useRace(true);
  const trees = useTrees(race);
  const stepping = useTreeStepping(race);
  const { forwards } = useStepClicker(stepping);
  const hasCaption = useInput('shown') !== null || stepping.taken > 0 || trees.current !== null;
  // The caption's room is fixed, so that the trees do not move from one node to the next.
  const captionHeight = !hasCaption ? 0 : size.width < 480 ? 80 : 46;
  const height = (Number.isFinite(size.height) ? size.height : USUAL_HEIGHT) - captionHeight;
  return (
    <div
      data-picture
      style={{ width: rem(size.width) }}
      onClick={forwards ? () => stepping.move(forwards) : undefined}
    >
      <div style={{ height: rem(height), cursor: forwards ? 'pointer' : undefined }}>
        <Trees
          {...{ race, trees }}
          size={{ width: size.width, height }}
          clicks={forwards ? 'nothing' : 'choose'}
        />
      </div>
      {hasCaption && (
        <div className={styles.caption} style={{ height: rem(captionHeight) }}>
          <div role="status">
            {trees.current ? (
              <NodeSentence race={race} current={trees.current} />
            ) : (
              <Sentence>{raceSentence(race)}</Sentence>
            )}
          </div>
        </div>
      )}
    </div>
  );
}
