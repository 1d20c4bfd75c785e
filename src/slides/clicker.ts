import { clickView, type Clicker } from '../store/clicker.ts';
import { sceneInPage } from '../store/page.ts';
import { present } from '../store/presenting.ts';
import { isInField, shortcutOf } from '../ui/keys.ts';

/** Fewer pixels than this are only a margin, and not worth a press. */
const LEAST_SCROLL = 16;

let turn: Clicker | undefined;

/** Lets the clicker turn slides, until the function returned is called. */
export function turnSlidesWith(handle: Clicker): () => void {
  turn = handle;
  return () => (turn = undefined);
}

/** Scrolls a presented view that is taller than the screen. False if it is at that end already. */
function scrollOn(direction: 1 | -1): boolean {
  const left = direction < 0 ? scrollY : document.documentElement.scrollHeight - innerHeight - scrollY;
  const scrolls = document.documentElement.hasAttribute('data-scrolls') && left > LEAST_SCROLL;
  if (scrolls) scrollBy({ top: direction * 0.7 * innerHeight });
  return scrolls;
}

/** One press goes through the view's own steps first, and only then on to another slide. False if neither is left. */
export function click(direction: 1 | -1): boolean {
  return clickView(sceneInPage(), direction) || scrollOn(direction) || (turn?.(direction) ?? false);
}

/** The way that a clicker's key goes. A field keeps the arrows for itself. */
export function directionOf(event: KeyboardEvent): 1 | -1 | undefined {
  const arrows = { ArrowRight: 1, ArrowDown: 1, ArrowLeft: -1, ArrowUp: -1 } as const;
  return ({ PageDown: 1, PageUp: -1, ...(!isInField(event) && arrows) } as const)[shortcutOf(event)];
}

export async function startLecture(): Promise<void> {
  (await import('./show.ts')).showLecture();
}

/** Presents what is in view. The Lessons view has no picture to present, so there a lecture starts. */
export function startPresenting(): void {
  const { tab, lecture } = sceneInPage().scenario;
  present();
  if (tab === 'lessons' && !lecture) void startLecture();
}
