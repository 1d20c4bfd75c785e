import type { Scenario, Tab } from '../scenario/schema.ts';
import { useScenario, type Change, type EditOptions, type Scene } from './scene.ts';

/** The change that sets some of one view's inputs. */
export function withInputs<View extends Tab>(view: View, fields: Partial<Scenario[View]>): Change {
  return (scenario) => ({ ...scenario, [view]: { ...scenario[view], ...fields } });
}

interface InputsAccess<ViewInputs> {
  /** One field. The component is redrawn only when that field changes. */
  readonly useInput: <Field extends keyof ViewInputs>(field: Field) => ViewInputs[Field];
  readonly editInputs: (scene: Scene, fields: Partial<ViewInputs>, options?: EditOptions) => void;
  readonly setViewpoint: (scene: Scene, fields: Partial<ViewInputs>) => void;
}

/** The functions with which a view reads and changes its own inputs. */
export function inputsAccess<View extends Tab>(view: View): InputsAccess<Scenario[View]> {
  return {
    useInput: (field) => useScenario(({ scenario }) => scenario[view][field]),
    editInputs: (scene, fields, options) => scene.edit(withInputs(view, fields), options),
    setViewpoint: (scene, fields) => scene.setViewpoint(withInputs(view, fields)),
  };
}
