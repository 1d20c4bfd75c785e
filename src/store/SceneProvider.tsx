import { useEffect, type ReactNode } from 'react';
import { SceneContext, type Scene } from './scene.ts';

interface SceneProviderProps {
  readonly scene: Scene;
  readonly children: ReactNode;
}

/** Mounts a scene for the views and pictures inside. Its workers end when it is unmounted. */
export function SceneProvider({ scene, children }: SceneProviderProps): ReactNode {
  useEffect(() => () => scene.onUnmount.forEach((end) => end()), [scene]);
  return <SceneContext value={scene}>{children}</SceneContext>;
}
