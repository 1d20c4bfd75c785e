import { memo, useRef, useState, type ReactNode } from 'react';
import { attempt, InputError } from '../../language/errors.ts';
import { parseMultiset } from '../../language/multisets.ts';
import { integerAt, type IntegerVariable, type Model } from '../../language/syntax.ts';
import { asDeclared } from '../../solver/variables.ts';
import { useMultisetAdvice } from '../../store/advice.ts';
import { useNameOf } from '../../store/ownOrders.ts';
import { Select } from '../../ui/Select.tsx';
import { FieldError } from '../../ui/TextField.tsx';
import { FieldAdvice } from '../common/FieldAdvice.tsx';
import { variableName } from './phrases.ts';
import { lookAt, useRepresentations } from './inputs.ts';

function parseValueOf({ name, lower, upper }: IntegerVariable, text: string): number {
  const digits = text
    .trim()
    .replace('−', '-')
    .replace(/,(?=\d{3}\b)/g, '');
  const number = Number(digits) + 0;
  if (/^[-+]?\d+$/.test(digits) && number >= lower && number <= upper) return number;
  throw new InputError(`${name} is a whole number from ${lower} to ${upper}.`, text, {
    from: 0,
    to: text.length,
  });
}

/** A form to ask about a value by typing it, for when it has no tile in view, as under subset bounds. */
export const AskForm = memo(function AskForm({ model }: { readonly model: Model }): ReactNode {
  const names = useRepresentations(model);
  const nameOf = useNameOf();
  const formRef = useRef<HTMLFormElement>(null);
  const [text, setText] = useState('');
  const [asked, setAsked] = useState<{ readonly text: string; readonly error?: InputError }>({ text: '' });
  const declared = asDeclared(model);
  const [chosen, setChosen] = useState<number>();
  const variable = chosen !== undefined && chosen < declared.length ? chosen : declared[0];
  const integer = integerAt(model, variable);
  const advice = useMultisetAdvice(asked.text, model.universe, asked.error);
  const { error, notices } = integer ? { error: asked.error, notices: [] } : advice;
  function ask(typed: string): void {
    const form = new FormData(formRef.current!);
    const value = attempt(() =>
      integer ? [parseValueOf(integer, typed)] : parseMultiset(typed, model.universe),
    );
    setText(typed);
    setAsked({ text: typed, error: value instanceof InputError ? value : undefined });
    if (value instanceof InputError) return;
    lookAt({
      asked: { side: Number(form.get('side')) as 0 | 1, variable, value },
    });
  }
  if (declared.length === 0) return null;
  return (
    <form
      className="cluster ask-form appendix"
      ref={formRef}
      onSubmit={(event) => {
        event.preventDefault();
        ask(text);
      }}
    >
      <span className="quiet">
        To ask why a value is gone or still here, or to fix or split there, click it or type it:
      </span>
      <Select
        label="Variable to ask about"
        options={declared.map((each) => [each, variableName(model, each)])}
        value={variable}
        onChange={(next) => {
          setChosen(next);
          setAsked({ text: '' });
        }}
      />
      <input
        value={text}
        onChange={(event) => setText(event.target.value)}
        required
        aria-label="Value to ask about"
        aria-invalid={error !== undefined}
        placeholder={integer ? 'A number' : 'A multiset'}
      />
      <select name="side" aria-label="Representation to ask about">
        {names.map((name, i) => (
          <option key={i} value={i}>
            in {nameOf(name)}
          </option>
        ))}
      </select>
      <button type="submit">Ask</button>
      {error && <FieldError id="ask" error={error} />}
      <FieldAdvice error={error} notices={notices} onFix={ask} />
    </form>
  );
});
