import type { CSSProperties, ReactNode } from 'react';
import { printCount } from '../../../kernel/print.ts';
import type { ReplayCounts } from '../../../solver/replay/counts.ts';
import { useNameOf } from '../../../store/ownOrders.ts';
import { RepresentationSelect } from '../../common/RepresentationSelect.tsx';
import { editSearch, useInput } from '../inputs.ts';
import { NodeShape } from '../tree/NodeShape.tsx';
import type { ReplayPair } from './openBoth.ts';
import { chooseRacer } from './inputs.ts';

const KINDS = [
  { count: 'both', shape: 'fail', title: 'Both', meaning: 'fails too' },
  { count: 'saved', shape: 'earlier', title: 'Saved', meaning: 'failed higher up' },
  { count: 'missed', shape: 'missed', title: 'Missed', meaning: 'has not failed' },
] as const;

/** The choice of guide and follower, and the guide's fails of each kind as bars on one scale. */
export function ReplayBoard({
  pair,
  counts,
}: {
  readonly pair: ReplayPair;
  readonly counts: ReplayCounts;
}): ReactNode {
  const side = useInput('guide');
  const nameOf = useNameOf();
  const other = side === 0 ? 1 : 0;
  return (
    <section
      className="race replay-board"
      aria-label="Replay"
      style={{ '--digits': printCount(counts.fails).length } as CSSProperties}
    >
      <div className="replay-roles controls">
        <span>Guide</span>
        <RepresentationSelect label="Guide" value={pair.guide} onChange={(name) => chooseRacer(side, name)} />
        <span>Follower</span>
        <RepresentationSelect
          label="Follower"
          value={pair.follower}
          onChange={(name) => chooseRacer(other, name)}
        />
        <button type="button" onClick={() => editSearch({ guide: other })}>
          Swap
        </button>
        <p className="quiet">
          The guide searches. The follower only propagates, at each of the guide’s nodes.
        </p>
      </div>
      <table className="figures" aria-label="Replay">
        <thead>
          <tr>
            <th scope="col">Where {nameOf(pair.guide)} fails</th>
            <th scope="col" className="race-fails">
              Fails
            </th>
          </tr>
        </thead>
        <tbody>
          {KINDS.map(({ count, shape, title, meaning }) => (
            <tr key={count} className={count}>
              <th scope="row">
                <NodeShape kind={shape} />
                {title}:{' '}
                <span>
                  {nameOf(pair.follower)} {meaning}
                </span>
              </th>
              <td className="race-fails">
                <div>
                  <b>{printCount(counts[count])}</b>
                  <span>
                    <i style={{ width: `${(100 * counts[count]) / Math.max(1, counts.fails)}%` }} />
                  </span>
                </div>
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  );
}
