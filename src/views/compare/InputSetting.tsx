import type { ReactNode } from 'react';
import type { CompareInputs } from '../../scenario/compare.ts';
import { useScene } from '../../store/scene.ts';
import { Setting } from '../common/Setting.tsx';
import { editInputs, useInput } from './inputs.ts';

type Field = {
  [Name in keyof CompareInputs]: CompareInputs[Name] extends string | number ? Name : never;
}[keyof CompareInputs];

interface InputSettingProps<Name extends Field> {
  readonly label: string;
  readonly field: Name;
  readonly options: readonly (readonly [CompareInputs[Name], string])[];
  /** Other inputs to set at each change. */
  readonly resets?: Partial<CompareInputs>;
}

/** A menu that shows and edits one of Compare's inputs. */
export function InputSetting<Name extends Field>({
  field,
  resets,
  ...shown
}: InputSettingProps<Name>): ReactNode {
  const scene = useScene();
  return (
    <Setting
      {...shown}
      value={useInput(field)}
      onChange={(next) => editInputs(scene, { ...resets, [field]: next })}
    />
  );
}
