import { render } from '@testing-library/react';
import { completeScenario } from '../scenario/schema.ts';
import { createScene } from '../store/scene.ts';
import { SceneProvider } from '../store/SceneProvider.tsx';

/** Renders a view or a picture in a scene of its own. */
export function mount(element, partialScenario = {}) {
  const scene = createScene(completeScenario(partialScenario));
  return { scene, ...render(<SceneProvider scene={scene}>{element}</SceneProvider>) };
}
