import { create } from 'zustand';
import { DEFAULT_SCENARIO, type Scenario, type Tab } from '../scenario/schema.ts';
import { turnedTo } from '../scenario/sharedModel.ts';
import { parseWork, printWork } from '../scenario/work.ts';
import { keepWorkOf } from './recentWork.ts';
import { createScene, perScene, type OpenOptions, type Scene, type SceneState } from './scene.ts';
import { keep, recall } from './storage.ts';

interface Page {
  /** The user's own scene. */
  readonly work: Scene;
  /** The scene of an open lesson or deck, which is shown in place of the user's and never touches it. */
  readonly slides: Scene | null;
}

const saverOf = perScene(keepWorkOf);

function keptScene(scenario: Scenario, options?: OpenOptions): Scene {
  const scene = createScene(scenario, options);
  saverOf(scene);
  return scene;
}

export const usePage = create<Page>(() => ({ work: keptScene(DEFAULT_SCENARIO), slides: null }));

export const sceneIn = ({ work, slides }: Page): Scene => slides ?? work;

/** The scene that the page shows, and that its address holds. A view takes its scene from context instead. */
export const sceneInPage = (): Scene => sceneIn(usePage.getState());

/** Calls the listener at each change to the page's scene, and when another scene takes its place. */
export function followPage(listener: (now: SceneState, before: SceneState) => void): void {
  let unsubscribe = sceneInPage().store.subscribe(listener);
  usePage.subscribe((now, before) => {
    unsubscribe();
    unsubscribe = sceneIn(now).store.subscribe(listener);
    listener(sceneIn(now).store.getState(), sceneIn(before).store.getState());
  });
}

/** Stores the work that is on show now, without waiting for a pause. */
export function saveWork(): void {
  saverOf(sceneInPage())(false);
}

/** The address holds only the slide, so the work under it is stored: for a reload of this tab, and for a later tab. */
function keepUnderSlides(text: string | null): void {
  keep('own-work', text, 'sessionStorage');
  keep('own-work', text);
}

function closeSlides(): void {
  const { slides } = usePage.getState();
  if (!slides) return;
  saverOf(slides)(true);
  keepUnderSlides(null);
  usePage.setState({ slides: null });
}

/** Opens the scenario that the page was loaded with. */
export function startPage(scenario: Scenario, options?: OpenOptions): void {
  const scene = keptScene(scenario, options);
  if (!scenario.lecture) return usePage.setState({ work: scene });
  const under = parseWork(recall('own-work', 'sessionStorage') ?? recall('own-work'));
  const work = keptScene(under?.scenario ?? DEFAULT_SCENARIO, { drafts: under?.drafts, isOwn: true });
  usePage.setState({ work, slides: scene });
}

/** Opens a scenario in the page: over the user's work if it is a slide, and otherwise in its place. */
export function openInPage(scenario: Scenario, options?: OpenOptions): void {
  const { work, slides } = usePage.getState();
  if (!scenario.lecture) {
    work.open(scenario, options);
    closeSlides();
  } else if (slides) slides.open(scenario, options);
  else {
    saverOf(work)(true);
    keepUnderSlides(printWork(work.store.getState()));
    usePage.setState({ slides: keptScene(scenario, options) });
  }
}

/** Closes the slides, and shows the user's work in the view that it was left in or in another. */
export function leaveSlides(tab?: Tab): void {
  const { frame } = sceneInPage().scenario;
  usePage.getState().work.setViewpoint((own) => turnedTo({ ...own, frame }, tab ?? own.tab));
  closeSlides();
}
