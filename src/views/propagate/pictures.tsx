import type { MouseEvent, ReactNode } from 'react';
import { asDeclared } from '../../solver/variables.ts';
import { useFigure } from '../../store/figures.ts';
import { useNameOf } from '../../store/ownOrders.ts';
import { useScene } from '../../store/scene.ts';
import { rem, type Size } from '../../ui/useWidth.ts';
import { useStepClicker, type Move } from '../common/useStepClicker.ts';
import { Caption } from './Caption.tsx';
import { rowsFitting } from './domains/fit.ts';
import { setViewpoint, useInput } from './inputs.ts';
import { domainMarks, networkMarks } from './legend.tsx';
import { Network } from './network/Network.tsx';
import styles from './pictures.module.css';
import { SceneDomains, useAsked, useLatticeVariable, withSubjectsFirst } from './SceneDomains.tsx';
import { usePropagation } from './usePropagation.ts';

export const TITLES = { domains: 'Domains', network: 'Constraint network', both: 'Network and domains' };

/** Heights in drawing units: the caption's, the network's above the domains, and that of the line on hidden variables. */
const CAPTION = { wide: 62, narrow: 82 };
const NETWORK = 150;
const NOTE = 22;
const NARROW = 560;
const MOST_ROWS = 12;

interface PictureProps {
  readonly id: keyof typeof TITLES;
  readonly size: Size;
}

/** The network, the domains or both, with a caption. The clicker or a tap takes them through the steps. */
export function PropagationPicture({ id, size: { width, height } }: PictureProps): ReactNode {
  const propagation = usePropagation();
  const { moments, told, position, isBehind, job } = propagation;
  const { model } = told;
  const [scene, nameOf, hasQueue] = [useScene(), useNameOf(), useInput('queue')];
  const [asked, onLattice] = [useAsked(moments), useLatticeVariable(moments[0])];
  function move(how: Move): void {
    setViewpoint(scene, { asked: null });
    propagation.move(how);
  }
  const next = useStepClicker({ ...propagation, move }).forwards;
  // A tap on a value asks about it. A tap anywhere else does what the clicker does.
  function onTap({ target }: MouseEvent): void {
    const isTaken = (target as Element).closest('[role=listbox], [role=slider], [role=term], button');
    if (next && !isTaken) move(next);
  }

  // The caption's room is kept even while it is empty, so that every step has the same layout.
  const isNarrow = width < NARROW;
  const isCaptionBeside = id === 'both' && !isNarrow;
  const captionHeight = isCaptionBeside || height === Infinity ? 0 : isNarrow ? CAPTION.narrow : CAPTION.wide;
  const room = height - captionHeight;
  const networkSize =
    id === 'both'
      ? {
          width: isCaptionBeside ? 0.56 * width : width,
          height: Math.max(NETWORK + (hasQueue ? 28 : 0), Math.min(260, 0.4 * room)),
        }
      : { width, height: room };
  const domainsHeight = id === 'both' ? room - networkSize.height : room;

  const declared = asDeclared(model);
  const fitting = (less: number): number =>
    Math.min(MOST_ROWS, rowsFitting({ width, height: domainsHeight - less }, moments.length));
  // A few variables are always shown together, even if the slide must then shrink the picture.
  const isCut = onLattice === null && declared.length > Math.max(3, fitting(0));
  const variables = isCut
    ? withSubjectsFirst(told, asked, declared).slice(0, Math.max(2, fitting(NOTE)))
    : declared;

  const figure = useFigure({
    picture: id,
    title: TITLES[id],
    marks: [
      ...(id === 'network' ? [] : domainMarks(moments, onLattice === null ? variables : [onLattice])),
      ...(id === 'domains' ? [] : networkMarks(told)),
    ],
    facts: [id === 'domains' ? '' : nameOf(told.trace.representation.name), position],
  });
  return (
    // oxlint-disable-next-line jsx-a11y/click-events-have-key-events, jsx-a11y/no-static-element-interactions -- The keyboard has the clicker.
    <div
      onClick={onTap}
      ref={figure}
      className={styles.picture}
      style={{ width: rem(width), minHeight: height < Infinity ? rem(height) : undefined }}
      data-picture={id}
      data-caption-beside={isCaptionBeside}
      aria-busy={isBehind || job.status === 'running'}
    >
      {id !== 'domains' && (
        <div className={styles.network} style={{ width: rem(networkSize.width) }}>
          <Network fills moment={told} size={networkSize} hasQueue={hasQueue} />
        </div>
      )}
      {id !== 'network' && (
        <div className={styles.domains}>
          <SceneDomains
            fills
            {...{ moments, variables }}
            size={{ width, height: domainsHeight - (isCut ? NOTE : 0) }}
          />
          {isCut && <p className="quiet">{`${variables.length} of the ${declared.length} variables`}</p>}
        </div>
      )}
      <div
        className={styles.caption}
        style={{ minHeight: rem(captionHeight) }}
        role="status"
        aria-label="Explanation"
      >
        <Caption {...{ propagation, asked }} hasNext={next !== null} />
      </div>
    </div>
  );
}
