import { reveal } from '../../store/asking.ts';
import { useClicker } from '../../store/clicker.ts';
import { useScene } from '../../store/scene.ts';

/** While this is mounted, the clicker shows the audience the answer that a picture is hiding. */
export function RevealOnClick(): null {
  const scene = useScene();
  useClicker((direction) => {
    if (direction > 0) reveal(scene, true);
    return direction > 0;
  }, 'reveal');
  return null;
}
