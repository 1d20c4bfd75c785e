import { useMemo, useState } from 'react';
import { attempt, InputError } from '../../../language/errors.ts';
import type { OrderField } from '../../../language/orderFields.ts';
import { useField, type FieldBinding, type FieldSpec } from '../../../store/field.ts';
import { useScene } from '../../../store/scene.ts';
import { TAKEN_DRAFT } from './drafts.ts';
import { changed, holderOf } from './edits.ts';

/**
 * Binds a field for the whole or a part of an order's definition, which the scenario holds in printed form. The typed
 * text stays while it means that value, so it is not respelt under the caret. `field` and `definitionWith` must be
 * memoised.
 */
export function useOrderField(
  name: string,
  field: OrderField,
  printed: string,
  index: number,
  definitionWith: (printed: string) => string,
): FieldBinding {
  const scene = useScene();
  const [typed, setTyped] = useState(printed);
  const meaning = useMemo(() => attempt(() => field.read(typed)), [field, typed]);
  const spec = useMemo(
    (): FieldSpec => ({
      ...field,
      name,
      write: (text) => (scenario) =>
        changed(scenario, index, { definition: definitionWith(field.read(text)) }),
    }),
    [field, name, index, definitionWith],
  );
  const binding = useField(spec, meaning === printed ? typed : printed);
  const noting =
    (take: (text: string) => void) =>
    (text: string): void => {
      setTyped(text);
      take(text);
      const value = attempt(() => field.read(text));
      if (value instanceof InputError) return;
      const definition = definitionWith(value);
      const taken = holderOf(scene.scenario, index, definition) ? definition : undefined;
      scene.store.setState(({ drafts }) => ({ drafts: { ...drafts, [TAKEN_DRAFT]: taken } }));
    };
  return { ...binding, onChange: noting(binding.onChange), onFix: noting(binding.onFix) };
}
