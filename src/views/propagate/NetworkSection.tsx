import type { ReactNode } from 'react';
import { useFigure } from '../../store/figures.ts';
import { useNameOf } from '../../store/ownOrders.ts';
import { useScene } from '../../store/scene.ts';
import { Count } from '../../ui/Count.tsx';
import { Sentence } from '../../ui/Sentence.tsx';
import { useWidth } from '../../ui/useWidth.ts';
import { counted, plural } from '../../ui/words.ts';
import { choose, useInput } from './inputs.ts';
import { networkMarks } from './legend.tsx';
import { Network } from './network/Network.tsx';
import { waitingArcs } from './network/states.ts';
import styles from './PropagateView.module.css';
import type { Propagation } from './usePropagation.ts';

interface NetworkSectionProps {
  readonly propagation: Propagation;
  readonly height: number;
}

/** The network of the representation that the story is about, under that one's name. */
export function NetworkSection({ propagation, height }: NetworkSectionProps): ReactNode {
  const { told, untold, tick, position, tellOther } = propagation;
  const [scene, nameOf, hasQueue] = [useScene(), useNameOf(), useInput('queue')];
  const [gauge, width] = useWidth();
  const name = nameOf(told.trace.representation.name);
  const figure = useFigure({
    picture: 'network',
    title: 'Constraint network',
    marks: networkMarks(told),
    facts: [name, position],
  });
  const { revisions, boundsMoved, pruned } = told.state.counters;
  const revise = (arc: number): void => {
    if (!told.state.failure) choose(scene, tick, { kind: 'revise', arc });
  };
  return (
    <section ref={gauge} className={styles.network} aria-label="Network">
      <div className={styles.networkHead}>
        <Sentence className="quiet">
          <b>{name}</b>:{' '}
          {told.state.failure ? 'failed' : `${counted(waitingArcs(told).length, 'arc')} queued`}
        </Sentence>
        {untold && (
          <button type="button" className="link quiet controls" onClick={tellOther}>
            <Sentence as="span">Tell it in {nameOf(untold.trace.representation.name)}</Sentence>
          </button>
        )}
      </div>
      {width > 0 && (
        <Network ref={figure} moment={told} size={{ width, height }} hasQueue={hasQueue} onRevise={revise} />
      )}
      <Sentence className={`${styles.counters} quiet appendix`}>
        {counted(revisions, 'revision')}, {counted(boundsMoved, 'bound')} moved
        {pruned !== null && (
          <>
            , <Count value={pruned} /> {plural(pruned, 'value')} pruned
          </>
        )}
      </Sentence>
    </section>
  );
}
