import type { ReactNode } from 'react';
import { usePresenting } from '../../../store/presenting.ts';
import { useUniverse } from '../../../store/universe.ts';
import { Glossed } from '../../../ui/glossary/Glossed.tsx';
import { Sentence } from '../../../ui/Sentence.tsx';
import { PictureInPage } from '../../common/PictureInPage.tsx';
import { Headline } from '../../common/ViewLayout.tsx';
import { useInput } from '../inputs.ts';
import styles from './Conversion.module.css';
import { ConversionControls } from './ConversionControls.tsx';
import { CONVERSION } from './picture.tsx';
import { stageSentences } from './sentences.ts';
import { useStages } from './useStages.ts';

const THEOREM =
  'The paper’s Theorem 2: if bounds consistency is polynomial on LL, it is so on subset bounds. Click a tile to move a bound.';

/** Theorem 2: subset bounds and an LL interval, each turned into the other. */
export function Conversion(): ReactNode {
  const [universe, stages, presenting] = [useUniverse(), useStages(), usePresenting()];
  const [headline, ...reasons] = stageSentences(universe, stages, useInput('constraint'));
  return (
    <>
      <Headline lede={<Glossed>{THEOREM}</Glossed>}>{headline}</Headline>
      {!presenting && <ConversionControls universe={universe} start={stages[0].bounds!} />}
      <PictureInPage picture={CONVERSION} fills={presenting} />
      <div className={styles.reasons} role="status">
        {reasons.map((sentence) => (
          <Sentence key={sentence}>
            <Glossed>{sentence}</Glossed>
          </Sentence>
        ))}
      </div>
    </>
  );
}
