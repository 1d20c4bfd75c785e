import { memo, useMemo, type ReactNode } from 'react';
import { readAloud } from '../../language/aloud.ts';
import { memberName } from '../../language/set.ts';
import { useField } from '../../store/field.ts';
import type { JobHandle } from '../../store/job.ts';
import { useScene } from '../../store/scene.ts';
import { setField, type KnownSet } from '../../store/set.ts';
import { useUniverse } from '../../store/universe.ts';
import { Count } from '../../ui/Count.tsx';
import { IconButton } from '../../ui/Icon.tsx';
import { JobStatus } from '../../ui/JobStatus.tsx';
import { Sentence } from '../../ui/Sentence.tsx';
import { plural, valueNoun } from '../../ui/words.ts';
import { InlineField } from '../common/InlineField.tsx';
import { ReferenceButton } from '../common/reference/ReferenceButton.tsx';
import type { NotationSymbol } from '../common/reference/symbols.ts';
import { rewriteSet } from './actions.ts';
import { useInput } from './inputs.ts';
import styles from './SetControls.module.css';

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

/** The field of S, with its size and its rule in plain words. */
export const SetControls = memo(function SetControls({ known, census }: SetControlsProps): ReactNode {
  const { set, description } = known;
  const [scene, universe, own] = [useScene(), useUniverse(), useInput('own')];
  const field = useField(
    useMemo(() => setField(universe, own), [universe, own]),
    useInput('set'),
  );
  const reading =
    description?.kind === 'rule'
      ? `A ${valueNoun(universe)} is in S if ${readAloud(description.condition, universe)}.`
      : '';
  return (
    <>
      <InlineField
        id="set"
        label="Set S"
        placeholder={`A list, or a rule like |${memberName(universe)}| = 2`}
        width={16}
        field={field}
      >
        <div className={`${styles.tools} controls`}>
          <IconButton
            bare
            icon="close"
            label="Clear"
            disabled={field.text === ''}
            onClick={() => rewriteSet(scene, known, '')}
          />
          <ReferenceButton
            about={universe}
            onExample={({ text }) => {
              field.onFix(text);
              input().focus();
            }}
            onSymbol={(symbol) => field.onChange(typeSymbol(input(), symbol))}
          />
        </div>
      </InlineField>
      <div className={styles.note}>
        {!field.error && !set && <JobStatus doing="Trying the rule" {...census} />}
        {!field.error && set && (
          <Sentence className={`${styles.reading} quiet`} title={reading}>
            <b>
              <Count value={set.size} /> {plural(set.size, 'member')}.
            </b>{' '}
            <span className="appendix">{reading}</span>
          </Sentence>
        )}
      </div>
    </>
  );
});
