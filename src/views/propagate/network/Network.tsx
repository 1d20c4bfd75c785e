import { useMemo, type ReactNode, type Ref } from 'react';
import { arcsOf } from '../../../solver/stepper/arcs.ts';
import { useDrawingMode } from '../../../ui/presented.ts';
import type { Size } from '../../../ui/useWidth.ts';
import type { Moment } from '../moment.ts';
import { AT_WORK_HEIGHT, graphAtWork } from './atWork.ts';
import { Drawing } from './Drawing.tsx';
import { foldedGraph } from './folded.ts';
import styles from './Network.module.css';
import { Queue } from './Queue.tsx';
import { isDrawnWhole, placeWhole, wholeGraph } from './whole.ts';

/** The height of a line of text under or over a drawing, and of a line of the queue. */
const LINE = 24;
const QUEUE_LINE = 28;
const QUEUED_WIDTH = 180;
const MOST_QUEUED = 40;
const AT_WORK_WIDTH = { least: 300, most: 700 };
const PARTS_GAP = 32;

interface GraphProps {
  readonly moment: Moment;
  readonly size: Size;
  readonly mostScale: number;
  readonly onRevise?: (arc: number) => void;
}

function Whole(props: GraphProps): ReactNode {
  const { model } = props.moment;
  const { width, height } = props.size;
  const arcs = useMemo(() => arcsOf(model), [model]);
  const placed = useMemo(() => placeWhole(model, arcs), [model, arcs]);
  const graph = useMemo(() => {
    const tight = wholeGraph(model, arcs, placed, 1);
    const scale = Math.max(1, Math.min(props.mostScale, width / tight.width, height / tight.height));
    return wholeGraph(model, arcs, placed, width / scale);
  }, [model, arcs, placed, width, height, props.mostScale]);
  return <Drawing {...props} graph={graph} />;
}

/** The constraint that is at work. Where there is room, the families of constraints stand beside or above it. */
function Folded(props: GraphProps): ReactNode {
  const { moment, size } = props;
  const { model, trace, state, running } = moment;
  const families = useMemo(() => foldedGraph(model, arcsOf(model)), [model]);
  const leastScale = useDrawingMode() === 'page' ? 0.8 : 1;
  const isAbreast = families !== null && size.width >= families.width + PARTS_GAP + AT_WORK_WIDTH.least;
  const height = size.height - LINE - (isAbreast ? 0 : LINE + AT_WORK_HEIGHT);
  const folded = families && (isAbreast || families.height * leastScale <= height) ? families : null;
  const width = Math.min(AT_WORK_WIDTH.most, size.width - (isAbreast ? families.width + PARTS_GAP + 2 : 0));

  const centre = trace.arcs.at(running ?? state.queue[0] ?? state.running ?? 0);
  const atWork = useMemo(
    () => centre && graphAtWork(model, trace.arcs, centre, width),
    [model, trace, centre, width],
  );
  const scope = centre ? model.constraints[centre.constraint].scope.length : 0;
  const shown = atWork ? atWork.nodes.length - 1 : scope;
  const subject =
    running === null && state.queue.length > 0 ? 'The next constraint' : 'The constraint at work';
  return (
    <div className={styles.parts}>
      {folded && (
        <div role="group" aria-label="The whole network, folded">
          <p className="quiet">The whole network, with what is alike drawn once</p>
          <Drawing {...props} graph={folded} size={{ width: size.width, height }} mostScale={1} />
        </div>
      )}
      {atWork && (
        <div role="group" aria-label="The constraint at work">
          <p className="quiet">
            {shown < scope ? `${subject}, with ${shown} of its ${scope} variables` : subject}
          </p>
          <Drawing {...props} graph={atWork} size={{ width, height: Infinity }} mostScale={1} />
        </div>
      )}
    </div>
  );
}

interface NetworkProps {
  readonly moment: Moment;
  /** The room for the drawing and the queue. */
  readonly size: Size;
  /** Whether the picture stands alone, and so grows to fill its size. */
  readonly fills?: boolean;
  readonly hasQueue?: boolean;
  /** Called with an arc that is clicked. Without it, the arcs are not buttons. */
  readonly onRevise?: (arc: number) => void;
  readonly ref?: Ref<HTMLDivElement>;
}

/** The variables and constraints, with each arc in its present state. */
export function Network({ moment, size, fills, hasQueue, onRevise, ref }: NetworkProps): ReactNode {
  const Graph = isDrawnWhole(moment.model, moment.trace.arcs, size.width) ? Whole : Folded;
  const perLine = Math.max(2, Math.floor(size.width / QUEUED_WIDTH));
  // A picture that stands alone keeps to its height. On the page, the queue lengthens it.
  const queueLines = !hasQueue || !fills ? 0 : size.height < 260 ? 1 : 2;
  const room = { width: size.width, height: size.height - queueLines * QUEUE_LINE };
  return (
    <div ref={ref} className={styles.network} data-picture="network">
      <Graph {...{ moment, onRevise }} size={room} mostScale={fills ? 2.2 : 1.25} />
      {hasQueue && <Queue {...{ moment, onRevise }} most={fills ? queueLines * perLine : MOST_QUEUED} />}
    </div>
  );
}
