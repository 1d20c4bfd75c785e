import type { ReactNode } from 'react';
import { rem, type Size } from '../../ui/useWidth.ts';
import { FittedRows } from './FittedRows.tsx';
import { useInput } from './inputs.ts';
import { OtherLayout } from './OtherLayout.tsx';
import { useClosures } from './useClosures.ts';
import { useRowsFigure } from './useRowsFigure.ts';
import { useStage } from './useStage.ts';

/** The present layout with no controls, fitted to a size. */
export function OrdersPicture({
  size,
  isBare,
}: {
  readonly size: Size;
  readonly isBare?: boolean;
}): ReactNode {
  const closures = useClosures();
  const kind = useInput('layout');
  const { stage, layout } = useStage(closures, size.width);
  const figure = useRowsFigure(closures, isBare);
  return (
    <div ref={figure} style={{ width: rem(size.width) }} aria-busy={closures.isBusy}>
      {kind === 'timeline' || kind === 'closures' ? (
        <FittedRows {...{ stage, size, isBare }} isBrief={kind === 'closures'} isFixed />
      ) : (
        <OtherLayout {...{ stage, layout, size, isBare }} rows={closures.rows} isFixed />
      )}
    </div>
  );
}

/** The tiles alone, for a lesson that has yet to name the orders. */
export function TilesPicture({ size }: { readonly size: Size }): ReactNode {
  return <OrdersPicture size={size} isBare />;
}
