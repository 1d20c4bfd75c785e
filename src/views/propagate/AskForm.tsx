import { useState, type ReactNode } from 'react';
import { isSetUniverse } from '../../kernel/multiset.ts';
import { noticesIn } from '../../language/advice.ts';
import { attempt, InputError } from '../../language/errors.ts';
import { multisetReader, parseMultiset } from '../../language/multisets.ts';
import { integerAt, type IntegerVariable, type Model } from '../../language/syntax.ts';
import { asDeclared } from '../../solver/variables.ts';
import { useMultisetAdvice } from '../../store/advice.ts';
import { useNameOf } from '../../store/ownOrders.ts';
import { useScenario, useScene } from '../../store/scene.ts';
import { Select } from '../../ui/Select.tsx';
import { FieldError } from '../../ui/TextField.tsx';
import { FieldAdvice } from '../common/FieldAdvice.tsx';
import { variableName } from '../common/phrases.ts';
import { setViewpoint } from './inputs.ts';
import { shownNames } from './runs.ts';

const DRAFT = 'asked';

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

interface AskFormProps {
  readonly model: Model;
  readonly onAsked: () => void;
}

/** A form to ask about a value by typing it, for when it has no tile in view, as under subset bounds. */
export function AskForm({ model, onAsked }: AskFormProps): ReactNode {
  const [scene, nameOf] = [useScene(), useNameOf()];
  const names = shownNames(scene.scenario.propagate, model);
  const text = useScenario(({ drafts }) => drafts[DRAFT] ?? '');
  const declared = asDeclared(model);
  const last = scene.scenario.propagate.asked;
  const [variable, setVariable] = useState(
    last && last.variable < declared.length ? last.variable : declared[0],
  );
  const [side, setSide] = useState<0 | 1>(0);
  const [tried, setTried] = useState<{ readonly text: string; readonly error?: InputError }>({ text: '' });
  const integer = integerAt(model, variable);
  const advice = useMultisetAdvice(tried.text, model.universe, tried.error);
  const { error, notices } = integer ? { error: tried.error, notices: [] } : advice;

  function ask(typed: string): void {
    const value = attempt(() =>
      integer ? [parseValueOf(integer, typed)] : parseMultiset(typed, model.universe),
    );
    const isRefused = value instanceof InputError;
    // The last answer goes too if the value is refused, or it would seem to be about this one.
    setViewpoint(scene, { asked: isRefused ? null : { side, variable, value } });
    setTried({ text: typed, error: isRefused ? value : undefined });
    const isDoubtful = isRefused || (!integer && noticesIn(typed, multisetReader(model.universe)).length > 0);
    scene.keepDraft(DRAFT, isDoubtful ? typed : undefined);
    if (!isDoubtful) onAsked();
  }
  if (declared.length === 0) return <p>This model has no variables yet.</p>;
  return (
    <form
      className="panel-form"
      onSubmit={(event) => {
        event.preventDefault();
        ask(text);
      }}
    >
      <p className="quiet">
        To ask why a value is gone or still here, or to fix or split there, click it or type it.
      </p>
      <div className="cluster">
        <Select
          label="Variable to ask about"
          options={declared.map((each) => [each, variableName(model, each)])}
          value={variable}
          onChange={(next) => {
            setVariable(next);
            setTried({ text: '' });
          }}
        />
        <input
          value={text}
          onChange={({ target }) => scene.keepDraft(DRAFT, target.value || undefined)}
          required
          size={10}
          aria-label="Value to ask about"
          aria-invalid={error !== undefined}
          aria-describedby={error && 'ask-error'}
          placeholder={integer ? 'A number' : isSetUniverse(model.universe) ? 'A set' : 'A multiset'}
        />
        <Select<0 | 1>
          label="Representation to ask about"
          options={names.map((name, i) => [i as 0 | 1, `in ${nameOf(name)}`])}
          value={side}
          onChange={setSide}
        />
        <button type="submit">Ask</button>
      </div>
      {error && <FieldError id="ask" error={error} />}
      <FieldAdvice error={error} notices={notices} onFix={ask} />
    </form>
  );
}
