import type { ReactNode } from 'react';
import type { Inputs, Tab } from '../../scenario/schema.ts';
import { Select } from '../../ui/Select.tsx';
import { useView } from '../../views/views.ts';
import { lessonSlideIn, namedPicture, type Framing } from '../pictures.ts';

/** The views that can hide their answer while the lecturer asks the audience. */
const HAVE_ANSWERS: readonly Tab[] = ['orders', 'propagate'];
// No picture's id has a space, so neither of these is one.
const WHOLE_VIEW = 'whole view';
const FROM_LESSON = 'from lesson';

interface SwitchProps {
  readonly label: string;
  readonly isOn: boolean | undefined;
  readonly onChange: (isOn: boolean) => void;
}

export function Switch({ label, isOn = false, onChange }: SwitchProps): ReactNode {
  return (
    <label className="switch">
      <input type="checkbox" checked={isOn} onChange={({ target }) => onChange(target.checked)} />
      <span>{label}</span>
    </label>
  );
}

interface PictureChoiceProps {
  readonly label: string;
  readonly inputs: Inputs;
  readonly framing: Framing;
  readonly onFrame: (framing: Framing) => void;
  readonly onAsk: (ask: boolean) => void;
}

/** Which of a view's pictures a slide shows, whether its model stands beside it, and whether it hides its answer. */
export function PictureChoice({ label, inputs, framing, onFrame, onAsk }: PictureChoiceProps): ReactNode {
  const view = useView(inputs.tab);
  const value = lessonSlideIn(framing)
    ? FROM_LESSON
    : (namedPicture(framing, view, inputs)?.id ?? WHOLE_VIEW);
  return (
    <>
      <Select
        label={label}
        options={[
          ...(value === FROM_LESSON ? [[FROM_LESSON, 'The lesson’s picture'] as const] : []),
          ...view.pictures(inputs).map(({ id, title }) => [id, title] as const),
          [WHOLE_VIEW, 'The whole view'],
        ]}
        value={value}
        onChange={(id) => onFrame({ only: id === WHOLE_VIEW ? undefined : id, lessonPicture: undefined })}
      />
      {value !== WHOLE_VIEW && view.model?.(inputs) && (
        <Switch
          label="With the model beside it"
          isOn={framing.withModel}
          onChange={(isOn) => onFrame({ withModel: isOn || undefined })}
        />
      )}
      {HAVE_ANSWERS.includes(inputs.tab) && value !== FROM_LESSON && (
        <Switch label="Ask the room first" isOn={inputs.ask} onChange={onAsk} />
      )}
    </>
  );
}
