import { memo, useMemo, type ReactNode } from 'react';
import { memberName } from '../../language/set.ts';
import { useField } from '../../store/field.ts';
import type { JobHandle } from '../../store/job.ts';
import { setField, type KnownSet } from '../../store/set.ts';
import { useUniverse } from '../../store/universe.ts';
import { Count } from '../../ui/Count.tsx';
import { JobStatus } from '../../ui/JobStatus.tsx';
import { FieldError, TextField } from '../../ui/TextField.tsx';
import { plural } from '../../ui/words.ts';
import { FieldAdvice } from '../common/FieldAdvice.tsx';
import { ReferenceButton } from '../common/reference/ReferenceButton.tsx';
import type { NotationSymbol } from '../common/reference/symbols.ts';
import { RuleReading } from './RuleReading.tsx';
import { editScene, useInput } from './inputs.ts';

interface SetControlsProps {
  readonly known: KnownSet;
  readonly census: JobHandle<unknown>;
}

const input = (): HTMLTextAreaElement => document.querySelector('#set')!;

/** Types a symbol at the caret, or around the selection, and returns the new text. */
function typeSymbol(field: HTMLTextAreaElement, { before, after }: NotationSymbol): string {
  const { selectionStart: from, selectionEnd: to, value } = field;
  const inner = after ? value.slice(from, to) : '';
  field.setRangeText(before + inner + after, from, to);
  field.selectionStart = field.selectionEnd = from + before.length + inner.length;
  field.focus();
  return field.value;
}

export const SetControls = memo(function SetControls({ known, census }: SetControlsProps): ReactNode {
  const { set } = known;
  const universe = useUniverse();
  const field = useField(
    useMemo(() => setField(universe), [universe]),
    useInput('set'),
  );
  // The buttons of the user's own orders take the hint's room.
  const hasRoom = useInput('own').length === 0;
  const clear = field.text !== '' && (
    <button type="button" className="link controls" onClick={() => editScene({ set: '' }, { field: 'set' })}>
      Clear
    </button>
  );
  return (
    <div className={field.text === '' ? 'field-row set-row controls' : 'field-row set-row'}>
      <label htmlFor="set">Set S</label>
      <TextField id="set" placeholder={`A list, or a rule like |${memberName(universe)}| = 2`} {...field} />
      <div className="set-note quiet">
        {field.error && <FieldError id="set" error={field.error} />}
        {!field.error && !set && <JobStatus doing="Trying the rule" {...census} />}
        {!field.error && set && (
          <p>
            <b>
              <Count value={set.size} /> {plural(set.size, 'member')}.
            </b>{' '}
            {hasRoom && (
              <span className="set-hint controls">Click multisets, drag an interval, or type.</span>
            )}
            <RuleReading known={known} at="field" />
          </p>
        )}
        {clear}
        <ReferenceButton
          asIcon
          about={universe}
          onExample={({ text }) => {
            field.onFix(text);
            input().focus();
          }}
          onSymbol={(symbol) => field.onChange(typeSymbol(input(), symbol))}
        />
      </div>
      <FieldAdvice {...field} />
    </div>
  );
});
