import { useMemo, type ReactNode } from 'react';
import { arcsOf } from '../../../solver/stepper/arcs.ts';
import { useNameOf } from '../../../store/ownOrders.ts';
import { useWidth } from '../../../ui/useWidth.ts';
import type { Moment } from '../moment.ts';
import { arcText } from '../phrases.ts';
import { choose } from '../inputs.ts';
import { graphAtWork } from './atWork.ts';
import { Drawing } from './Drawing.tsx';
import { foldedGraph } from './folded.ts';
import { isDrawnWhole, placeWhole, wholeGraph } from './whole.ts';
import './network.css';

const QUEUE_SHOWN = 40;

interface NetworkProps {
  readonly moment: Moment;
  readonly tick: number;
}

/** For a network too large to draw whole, any waiting arc can still be picked from here. */
function QueueSelect({
  moment,
  revise,
}: {
  readonly moment: Moment;
  readonly revise: (arc: number) => void;
}): ReactNode {
  return (
    <select
      className="controls"
      aria-label="Revise an arc now"
      value=""
      onChange={(event) => revise(Number(event.target.value))}
    >
      <option value="">Revise one now…</option>
      {moment.state.queue.slice(0, QUEUE_SHOWN).map((arc, place) => (
        <option key={arc} value={arc}>
          {place + 1}. {arcText(moment, arc, 30)}
        </option>
      ))}
    </select>
  );
}

interface PictureProps {
  readonly moment: Moment;
  readonly onRevise: (arc: number) => void;
}

function Whole(props: PictureProps): ReactNode {
  const { model } = props.moment;
  const [gauge, width] = useWidth();
  const arcs = useMemo(() => arcsOf(model), [model]);
  const placed = useMemo(() => placeWhole(model, arcs), [model, arcs]);
  // A few nodes in a wide space are drawn larger.
  const scale = arcs.length <= 10 && width > 600 ? 1.2 : 1;
  const graph = useMemo(
    () => wholeGraph(model, arcs, placed, width / scale),
    [model, arcs, placed, width, scale],
  );
  return <div ref={gauge}>{width > 0 && <Drawing {...props} graph={graph} scale={scale} />}</div>;
}

/** A large network as its families of constraints, beside the one constraint that is at work. */
function Folded(props: PictureProps): ReactNode {
  const { model, trace, state, running } = props.moment;
  const [gauge, width] = useWidth();
  const folded = useMemo(() => foldedGraph(model, arcsOf(model)), [model]);
  const centre = trace.arcs.at(running ?? state.queue[0] ?? state.running ?? 0);
  const atWork = useMemo(
    () => centre && width > 0 && graphAtWork(model, trace.arcs, centre, width),
    [model, trace, centre, width],
  );
  const scope = centre ? model.constraints[centre.constraint].scope.length : 0;
  const shown = atWork ? atWork.nodes.length - 1 : scope;
  return (
    <div className="network-parts">
      {folded && (
        <div role="group" aria-label="The whole network, folded">
          <p className="quiet">The whole network, with what is alike drawn once</p>
          <Drawing {...props} graph={folded} />
        </div>
      )}
      <div className="at-work" role="group" aria-label="The constraint at work" ref={gauge}>
        {atWork && (
          <>
            <p className="quiet">
              {running === null && state.queue.length > 0 ? 'The next constraint' : 'The constraint at work'}
              {shown < scope && `, with ${shown} of its ${scope} variables`}
            </p>
            <Drawing {...props} graph={atWork} />
          </>
        )}
      </div>
    </div>
  );
}

export function Network({ moment, tick }: NetworkProps): ReactNode {
  const { model, trace, state, running } = moment;
  const nameOf = useNameOf();
  const isWhole = isDrawnWhole(model, trace.arcs);
  const Picture = isWhole ? Whole : Folded;
  const waiting = state.queue.filter((arc) => arc !== running);
  const revise = (arc: number): void => {
    if (!state.failure) choose(tick, { kind: 'revise', arc });
  };
  return (
    <section className="network" aria-label="Network" data-figure="Constraint network">
      <Picture moment={moment} onRevise={revise} />
      <div className="cluster quiet network-key">
        <b>{nameOf(trace.representation.name)}</b>
        <span className="queued">{waiting.length} queued</span>
        <span className="running">running</span>
        <span className="consistent">consistent</span>
        {!isWhole && waiting.length > 0 && <QueueSelect moment={moment} revise={revise} />}
      </div>
    </section>
  );
}
