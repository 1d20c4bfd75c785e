import { useEffect, useMemo } from 'react';
import { attempt, InputError } from '../language/errors.ts';
import type { Scenario } from '../scenario/schema.ts';
import { edit, keepDraft, useScenario } from './scenario.ts';

export interface FieldBinding {
  readonly text: string;
  readonly error: InputError | undefined;
  readonly onChange: (text: string) => void;
}

export interface FieldSpec {
  readonly name: string;
  /** Throws an InputError for bad text. */
  readonly read: (text: string) => unknown;
  readonly write: (text: string) => (scenario: Scenario) => Scenario;
}

function errorIn({ read }: FieldSpec, text: string): InputError | undefined {
  const result = attempt(() => read(text));
  return result instanceof InputError ? result : undefined;
}

/** Binds a text field to the scenario, so that good text takes effect at once and bad text harms nothing. */
export function useField(spec: FieldSpec, committed: string): FieldBinding {
  const draft = useScenario(({ drafts }) => drafts[spec.name]);
  const text = draft ?? committed;
  const error = useMemo(() => errorIn(spec, text), [spec, text]);

  // A draft can come right without being touched, as when the universe gains the element that it names.
  useEffect(() => {
    if (draft !== undefined && !error) edit(spec.write(draft), { burst: spec.name, field: spec.name });
  }, [spec, draft, error]);

  return useMemo(() => {
    const onChange = (typed: string): void => {
      if (errorIn(spec, typed)) keepDraft(spec.name, typed);
      else edit(spec.write(typed), { burst: spec.name, field: spec.name });
    };
    return { text, error, onChange };
  }, [spec, text, error]);
}
