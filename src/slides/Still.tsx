import { Component, useMemo, type CSSProperties, type ReactNode } from 'react';
import type { Inputs } from '../scenario/schema.ts';
import { createScene } from '../store/scene.ts';
import { SceneProvider } from '../store/SceneProvider.tsx';
import { DrawingModeContext } from '../ui/presented.ts';
import { rem, useWidth, type Size } from '../ui/useWidth.ts';
import styles from './Still.module.css';

// The parts that thumbnails and a handout's figures share.

interface Children {
  readonly children: ReactNode;
}

/** Lays its content out at a size, as presenting would, and scales it to its own width. Nothing in it can be used. */
export function Scaled({ size: { width, height }, children }: Children & { readonly size: Size }): ReactNode {
  const [ref, room] = useWidth();
  const variables = { '--width': rem(width), '--screen-height': rem(height), '--scale': room / width };
  return (
    <div ref={ref} className={styles.scaled} style={{ aspectRatio: width / height }} inert>
      <div data-frame="present" style={variables as CSSProperties}>
        <DrawingModeContext value="presented">{children}</DrawingModeContext>
      </div>
    </div>
  );
}

/** Mounts a scene of its own for a still picture. */
export function StillScene({ inputs, children }: Children & { readonly inputs: Inputs }): ReactNode {
  const scene = useMemo(() => createScene({ ...inputs, lecture: null, frame: 'present' }), [inputs]);
  return <SceneProvider scene={scene}>{children}</SceneProvider>;
}

/** Keeps one picture that cannot be drawn from taking the others with it. */
export class StillBoundary extends Component<Children, { readonly failed: boolean }> {
  override state = { failed: false };

  static getDerivedStateFromError(): { readonly failed: boolean } {
    return { failed: true };
  }

  override render(): ReactNode {
    return this.state.failed ? (
      <p className="problem">This picture could not be drawn.</p>
    ) : (
      this.props.children
    );
  }
}
