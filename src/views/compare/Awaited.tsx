import type { ReactNode } from 'react';
import type { JobHandle } from '../../store/job.ts';

interface AwaitedProps {
  readonly job: Pick<JobHandle<unknown>, 'status'>;
  /** The picture, once there is one. */
  readonly children: ReactNode;
  /** What to say in its place, if the page has no other word on it. */
  readonly instead?: string | false;
}

/** The root of a picture whose data may come from a worker. */
export function Awaited({ job: { status }, children, instead }: AwaitedProps): ReactNode {
  return (
    <div data-picture aria-busy={status === 'running'}>
      {instead ? <p className="quiet">{instead}</p> : children}
    </div>
  );
}
