import { lazy, Suspense, type ReactNode } from 'react';
import { Pending } from '../../ui/Pending.tsx';
import type { Size } from '../../ui/useWidth.ts';
import { useInput } from './inputs.ts';
import type { Row } from './rows.ts';
import type { Staging } from './useStage.ts';

const DensityView = lazy(() => import('./density/DensityView.tsx'));
const LatticeView = lazy(() => import('./LatticeView.tsx'));
const RankTable = lazy(() => import('./RankTable.tsx'));
const WrappedRows = lazy(() => import('./WrappedRows.tsx'));

interface OtherLayoutProps extends Pick<Staging, 'stage' | 'layout'> {
  readonly rows: readonly Row[];
  readonly size: Size;
  readonly isBare?: boolean;
  /** Set for a picture that stands alone, with no controls. */
  readonly isFixed?: boolean;
}

/** The layouts that are not rows of tiles. Each is fetched when it is first chosen. */
export function OtherLayout({
  stage,
  layout,
  rows,
  size,
  isBare = false,
  isFixed = false,
}: OtherLayoutProps): ReactNode {
  const kind = useInput('layout');
  return (
    <Suspense key={kind} fallback={<Pending />}>
      {kind === 'density' && <DensityView {...{ stage, size, isFixed }} />}
      {kind === 'lattice' && <LatticeView {...{ stage, size, isBare, isFixed }} />}
      {kind === 'wrapped' && <WrappedRows {...{ stage, layout, isFixed }} />}
      {kind === 'table' && <RankTable stage={stage} columns={rows} isFixed={isFixed} />}
    </Suspense>
  );
}
