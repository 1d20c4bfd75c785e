import { lazy, Suspense, useState, type ReactNode } from 'react';
import { Icon } from '../../../ui/Icon.tsx';
import type { ReferenceProps } from './Reference.tsx';

const Reference = lazy(() => import('./Reference.tsx'));

export function ReferenceButton(props: Omit<ReferenceProps, 'onClose'>): ReactNode {
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <button
        type="button"
        className="icon bare controls"
        aria-label="Reference"
        title="The notation, with examples"
        aria-haspopup="dialog"
        onClick={() => setOpen(true)}
      >
        <Icon name="help" />
      </button>
      <Suspense>{isOpen && <Reference {...props} onClose={() => setOpen(false)} />}</Suspense>
    </>
  );
}
