import type { ReactNode } from 'react';
import type { CompareInputs } from '../../scenario/compare.ts';
import type { ChoiceProps } from '../../ui/Choice.tsx';
import { Setting } from '../common/Setting.tsx';
import { editCompare, useCompareInputs } from './inputs.ts';

interface SceneSettingProps<Field extends keyof CompareInputs> extends Pick<
  ChoiceProps<CompareInputs[Field]>,
  'label' | 'options'
> {
  readonly field: Field;
  readonly onEdit?: (fields: Partial<CompareInputs>) => void;
}

/** A setting that shows and edits one field of the scene. */
export function SceneSetting<Field extends keyof CompareInputs>(props: SceneSettingProps<Field>): ReactNode {
  const { field, onEdit = editCompare, ...shown } = props;
  return (
    <Setting {...shown} value={useCompareInputs()[field]} onChange={(next) => onEdit({ [field]: next })} />
  );
}
