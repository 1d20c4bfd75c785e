import { useState, type ReactNode } from 'react';
import type { Model } from '../../language/syntax.ts';
import { useField } from '../../store/field.ts';
import { ModelEditor } from '../common/editor/ModelEditor.tsx';
import { Unsuited } from '../common/Unsuited.tsx';
import { SEARCH_MODEL_FIELD, useRacerNames } from './inputs.ts';
import { SearchSettings } from './SearchSettings.tsx';

/** The search's settings, and the model's editor while it is open. */
export function ModelSettings({ model, text }: { readonly model: Model; readonly text: string }): ReactNode {
  const field = useField(SEARCH_MODEL_FIELD, text);
  const [isEditing, setEditing] = useState(false);
  const hasError = field.error !== undefined;
  if (hasError && !isEditing) setEditing(true);
  return (
    <>
      <SearchSettings {...{ model, text, isEditing, hasError }} onEditing={setEditing} />
      {isEditing && <ModelEditor model={model} startsLarge {...field} />}
      <Unsuited universe={model.universe} names={useRacerNames()} hasStandIn />
    </>
  );
}
