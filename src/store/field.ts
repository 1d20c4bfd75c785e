import { useEffect, useMemo } from 'react';
import { attempt, InputError } from '../language/errors.ts';
import type { Reader } from '../language/read.ts';
import type { Scenario } from '../scenario/schema.ts';
import { useAdvice, type Advice } from './advice.ts';
import { useScenario, useScene } from './scene.ts';

export interface FieldBinding extends Advice {
  readonly text: string;
  readonly onChange: (text: string) => void;
  /** Replaces the text, as an undo step of its own. */
  readonly onFix: (text: string) => void;
  /** Replaces the text with one from elsewhere, such as a file. The old text goes to recent work. */
  readonly onReplace: (text: string) => void;
}

export interface FieldSpec {
  readonly name: string;
  /** Throws an InputError for bad text. */
  readonly read: (text: string) => unknown;
  /** The parser behind `read`, which notices and fixes are found with. */
  readonly reader: Reader<unknown>;
  readonly write: (text: string) => (scenario: Scenario) => Scenario;
}

function errorIn({ read }: FieldSpec, text: string): InputError | undefined {
  const result = attempt(() => read(text));
  return result instanceof InputError ? result : undefined;
}

/** Binds a text field to the scenario, so that good text takes effect at once and bad text harms nothing. */
export function useField(spec: FieldSpec, committed: string): FieldBinding {
  const scene = useScene();
  const draft = useScenario(({ drafts }) => drafts[spec.name]);
  const text = draft ?? committed;
  const error = useMemo(() => errorIn(spec, text), [spec, text]);
  const advice = useAdvice(text, spec.reader, error);

  // Unreadable text can become valid without an edit, as when the universe gains the element that it names.
  useEffect(() => {
    if (draft !== undefined && !error) scene.edit(spec.write(draft), { burst: spec.name, field: spec.name });
  }, [scene, spec, draft, error]);

  return useMemo(() => {
    const take = (typed: string, burst?: string): void => {
      if (errorIn(spec, typed)) scene.keepDraft(spec.name, typed);
      else scene.edit(spec.write(typed), { burst, field: spec.name });
    };
    const onReplace = (other: string): void => {
      const { scenario, drafts } = scene.store.getState();
      const isBad = errorIn(spec, other) !== undefined;
      scene.open(isBad ? scenario : spec.write(other)(scenario), {
        drafts: { ...drafts, [spec.name]: isBad ? other : undefined },
        isOwn: true,
      });
    };
    return {
      text,
      ...advice,
      onChange: (typed) => take(typed, spec.name),
      onFix: (fixed) => take(fixed),
      onReplace,
    };
  }, [scene, spec, text, advice]);
}
