// The global forms of a scene's functions. This file goes when every view takes its scene from context.
import type { Scenario, Tab } from '../scenario/schema.ts';
import { withInputs } from './inputs.ts';
import { followPage, openInPage, sceneInPage } from './page.ts';
import { useScenario as useSceneState, type Change, type EditOptions, type SceneState } from './scene.ts';

export { withInputs, type EditOptions };

export const useScenario = Object.assign(
  <Part>(select: (state: SceneState) => Part) => useSceneState(select),
  {
    getState: () => sceneInPage().store.getState(),
    setState: (change: (state: SceneState) => Partial<SceneState>) => sceneInPage().store.setState(change),
    subscribe: followPage,
  },
);

export const edit = (change: Change, options?: EditOptions): void => sceneInPage().edit(change, options);
export const look = (change: Change): void => sceneInPage().setViewpoint(change);
export const openScenario = (scenario: Scenario): void => openInPage(scenario);

export function sceneAccess<Name extends Exclude<Tab, 'lessons'>>(name: Name) {
  type Fields = Scenario[Name];
  return {
    useInput: <Field extends keyof Fields>(field: Field) =>
      useScenario(({ scenario }) => scenario[name][field]),
    currentScene: (): Fields => sceneInPage().scenario[name],
    editScene: (fields: Partial<Fields>, options?: EditOptions) => edit(withInputs(name, fields), options),
    lookAt: (fields: Partial<Fields>) => look(withInputs(name, fields)),
  };
}
