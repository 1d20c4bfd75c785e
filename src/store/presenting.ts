import { sceneInPage } from './page.ts';
import { useScenario } from './scene.ts';

export function usePresenting(): boolean {
  return useScenario(({ scenario }) => scenario.frame === 'present');
}

export function present(): void {
  sceneInPage().setViewpoint((scenario) => ({ ...scenario, frame: 'present' }));
  // Full screen is refused in a frame and missing on some phones, where presenting simply fills the window.
  void document.documentElement.requestFullscreen?.().catch(() => undefined);
}

export function stopPresenting(): void {
  // Asking the audience ends too, unless a slide is open, since the ordinary page has no switch for it.
  sceneInPage().setViewpoint((scenario) => ({
    ...scenario,
    frame: 'page',
    ask: scenario.ask && scenario.lecture !== null,
  }));
  if (document.fullscreenElement) void document.exitFullscreen();
}
