import type { ReactNode } from 'react';
import { DECK_LIMITS, type DeckSlide } from '../../scenario/lecture.ts';
import { atStep, hasSteps, stepOf } from '../../scenario/slideSteps.ts';
import { restoredInputs, storedForm } from '../../scenario/stored.ts';
import { currentDeck } from '../../store/decks.ts';
import { HAVE_ANSWERS } from './CaptureForm.tsx';

interface StepFieldProps {
  readonly label: string;
  readonly placeholder: string;
  readonly step: number | null;
  readonly onChange: (step: number | null) => void;
}

function StepField({ label, placeholder, step, onChange }: StepFieldProps): ReactNode {
  return (
    <label className="switch step-field">
      {label}
      <input
        inputMode="numeric"
        maxLength={7}
        placeholder={placeholder}
        value={step ?? ''}
        onChange={({ target: { value } }) => /^\d*$/.test(value) && onChange(value ? Number(value) : null)}
      />
    </label>
  );
}

interface SlideOptionsProps {
  readonly slide: DeckSlide;
  readonly name: string;
  readonly onChange: (fields: Partial<DeckSlide>) => void;
  readonly onMove: (place: number) => void;
}

/** What only some slides need: notes, a far move, the steps to go through, and a question to the room. */
export function SlideOptions({ slide, name, onChange, onMove }: SlideOptionsProps): ReactNode {
  const picture = restoredInputs(slide.picture)!;
  const start = stepOf(picture);
  const unit = picture.tab === 'search' ? 'node' : 'step';
  return (
    <div className="slide-options" role="group" aria-label={`Options of ${name}`}>
      <textarea
        aria-label={`Notes of ${name}`}
        placeholder="Speaker notes, for the presenter window"
        rows={3}
        maxLength={DECK_LIMITS.notes}
        value={slide.notes ?? ''}
        onChange={({ target }) => onChange({ notes: target.value || undefined })}
      />
      <select aria-label={`Move ${name} to`} value="" onChange={({ target }) => onMove(Number(target.value))}>
        <option value="">Move to…</option>
        {currentDeck().slides.map(({ heading, caption }, place) => (
          <option key={place} value={place}>
            {place + 1}. {(heading ?? caption).slice(0, 30)}
          </option>
        ))}
      </select>
      {hasSteps(picture) && (
        <>
          <StepField
            label={`Start at ${unit}`}
            placeholder={unit === 'node' ? 'last' : '0'}
            step={start || null}
            onChange={(step) => onChange({ picture: storedForm(atStep(picture, step)) })}
          />
          <StepField
            label={`Stop at ${unit}`}
            placeholder="last"
            step={slide.stop ?? null}
            onChange={(step) => onChange({ stop: step ?? undefined })}
          />
        </>
      )}
      {HAVE_ANSWERS.has(picture.tab) && (
        <label className="switch">
          <input
            type="checkbox"
            checked={picture.ask}
            onChange={({ target }) => onChange({ picture: storedForm({ ...picture, ask: target.checked }) })}
          />
          Ask the room first
        </label>
      )}
      <label className="switch">
        <input
          type="checkbox"
          checked={slide.markdown ?? false}
          onChange={({ target }) => onChange({ markdown: target.checked })}
        />
        Markdown and maths
      </label>
      {hasSteps(picture) && (slide.stop ?? Infinity) < (start ?? Infinity) && (
        <p className="problem" role="alert">
          The stop comes before the start, so the clicker will take no steps on this slide.
        </p>
      )}
    </div>
  );
}
