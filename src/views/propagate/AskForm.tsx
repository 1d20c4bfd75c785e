import { memo, useState, type FormEvent, type ReactNode } from 'react';
import { attempt, InputError } from '../../language/errors.ts';
import { parseMultiset } from '../../language/multisets.ts';
import type { Model } from '../../language/syntax.ts';
import { FieldError } from '../../ui/TextField.tsx';
import { lookAt, useScene } from './scene.ts';

/** For a value that has no tile in view, as none has under subset bounds. */
export const AskForm = memo(function AskForm({ model }: { readonly model: Model }): ReactNode {
  const names = [useScene('main'), useScene('beside')].filter((name) => name !== null);
  const [error, setError] = useState<InputError>();
  function onSubmit(event: FormEvent<HTMLFormElement>): void {
    event.preventDefault();
    const form = new FormData(event.currentTarget);
    const value = attempt(() => parseMultiset(form.get('value') as string, model.universe));
    setError(value instanceof InputError ? value : undefined);
    if (value instanceof InputError) return;
    lookAt({
      asked: { side: Number(form.get('side')) as 0 | 1, variable: Number(form.get('variable')), value },
    });
  }
  if (model.variables.length === 0) return null;
  return (
    <form className="cluster ask-form appendix" onSubmit={onSubmit}>
      <span className="quiet">
        To ask why a value is gone or still here, or to fix or split there, click its tile or type it:
      </span>
      <select name="variable" aria-label="Variable to ask about">
        {model.variables.map((name, i) => (
          <option key={name} value={i}>
            {name}
          </option>
        ))}
      </select>
      <input
        name="value"
        required
        aria-label="Value to ask about"
        aria-invalid={error !== undefined}
        placeholder="A multiset"
      />
      <select name="side" aria-label="Representation to ask about">
        {names.map((name, i) => (
          <option key={i} value={i}>
            in {name}
          </option>
        ))}
      </select>
      <button type="submit">Ask</button>
      {error && <FieldError id="ask" error={error} />}
    </form>
  );
});
