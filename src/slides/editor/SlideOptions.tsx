import { Suspense, useMemo, useState, type ReactNode } from 'react';
import { DECK_LIMITS, type DeckSlide } from '../../scenario/lecture.ts';
import { storedForm } from '../../scenario/stored.ts';
import { deckIn, useDecks } from '../../store/decks.ts';
import { Alert } from '../../ui/Alert.tsx';
import { useView } from '../../views/views.ts';
import { stepsOf } from '../pictures.ts';
import { inputsOfSlide, shortTitle } from '../slides.ts';
import { PictureChoice, Switch } from './PictureChoice.tsx';
import { changeSlide, moveSlide } from './slideChanges.ts';
import styles from './SlideOptions.module.css';

interface StepFieldProps {
  readonly label: string;
  readonly placeholder: string;
  readonly step: number | null;
  /** The picture's last step, which any later one stands for. */
  readonly last: number | null;
  readonly onChange: (step: number | null) => void;
}

function StepField({ label, placeholder, step, last, onChange }: StepFieldProps): ReactNode {
  // A step past the last is left as it was typed until the field is left, since more digits may follow.
  const [typed, setTyped] = useState<number | null>(null);
  return (
    <label className={`${styles.step} switch`}>
      <span>{label}</span>
      <input
        inputMode="numeric"
        maxLength={7}
        placeholder={placeholder}
        value={step === null ? '' : step === typed ? step : Math.min(step, last ?? step)}
        onBlur={() => setTyped(null)}
        onChange={({ target: { value } }) => {
          if (!/^\d*$/.test(value)) return;
          setTyped(Number(value));
          onChange(value ? Number(value) : null);
        }}
      />
    </label>
  );
}

interface SlideOptionsProps {
  readonly slide: DeckSlide;
  readonly name: string;
}

function PictureOptions({ slide, name }: SlideOptionsProps): ReactNode {
  const { picture } = slide;
  const inputs = useMemo(() => inputsOfSlide({ picture }), [picture]);
  const steps = stepsOf(slide, useView(inputs.tab), inputs);
  const findLast = steps?.last;
  const last = useMemo(() => findLast?.(inputs) ?? null, [findLast, inputs]);
  const start = steps?.at(inputs) ?? null;
  const unit = steps?.unit ?? 'step';
  return (
    <>
      <PictureChoice
        label={`Picture of ${name}`}
        inputs={inputs}
        framing={slide}
        onFrame={(fields) => changeSlide(slide, fields)}
        onAsk={(ask) => changeSlide(slide, { picture: storedForm({ ...inputs, ask }) })}
      />
      {steps && (
        <>
          <StepField
            label={`Start at ${unit}`}
            placeholder={String(steps.at(steps.goTo(inputs, null)) ?? 'last')}
            step={start || null}
            last={last}
            onChange={(step) => changeSlide(slide, { picture: storedForm(steps.goTo(inputs, step)) })}
          />
          <StepField
            label={`Stop at ${unit}`}
            placeholder="last"
            step={slide.stop ?? null}
            last={last}
            onChange={(step) => changeSlide(slide, { stop: step ?? undefined })}
          />
          <Alert
            text={
              (slide.stop ?? Infinity) < Math.min(start ?? Infinity, last ?? Infinity) &&
              'The stop comes before the start, so the clicker will take no steps on this slide.'
            }
          />
        </>
      )}
    </>
  );
}

/** What only some slides need: notes, another picture, the steps to go through, and a far move. */
export function SlideOptions({ slide, name }: SlideOptionsProps): ReactNode {
  const { slides } = useDecks(deckIn);
  return (
    <div className={styles.options} role="group" aria-label={`Options of ${name}`}>
      <textarea
        aria-label={`Notes of ${name}`}
        placeholder="Speaker notes, for the presenter window"
        rows={3}
        maxLength={DECK_LIMITS.notes}
        value={slide.notes ?? ''}
        onChange={({ target }) => changeSlide(slide, { notes: target.value || undefined })}
      />
      <Suspense>{!slide.kind && <PictureOptions {...{ slide, name }} />}</Suspense>
      <Switch
        label="Markdown and maths"
        isOn={slide.markdown}
        onChange={(markdown) => changeSlide(slide, { markdown })}
      />
      <select
        aria-label={`Move ${name} to`}
        value=""
        onChange={({ target }) => moveSlide(slide, Number(target.value))}
      >
        <option value="">Move to…</option>
        {slides.map((other, place) => (
          <option key={place} value={place}>{`${place + 1}. ${shortTitle(other)}`}</option>
        ))}
      </select>
    </div>
  );
}
