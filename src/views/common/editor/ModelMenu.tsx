import { useState, type ReactNode } from 'react';
import type { Model } from '../../../language/syntax.ts';
import { saveFile } from '../../../store/files.ts';
import { FileButton } from '../../../ui/FileButton.tsx';
import { AddConstraint } from './AddConstraint.tsx';
import { SaveAsMiniZinc } from './SaveAsMiniZinc.tsx';

interface ModelMenuProps {
  readonly model: Model;
  readonly text: string;
  readonly hasError: boolean;
  readonly isLarge: boolean;
  readonly writeMiniZinc?: () => string;
  readonly onAdd: (text: string) => void;
  readonly onReference: () => void;
  readonly onResize: () => void;
  readonly onFile: (file: File) => void;
  readonly close: () => void;
  /** The view's own actions. */
  readonly children: ReactNode;
}

/** All that can be done with a model, apart from typing it. */
export function ModelMenu(props: ModelMenuProps): ReactNode {
  const { model, text, hasError, isLarge, writeMiniZinc, close, children } = props;
  const [isAdding, setAdding] = useState(false);
  const closing =
    <Arguments extends unknown[]>(act: (...given: Arguments) => void) =>
    (...given: Arguments): void => {
      close();
      act(...given);
    };
  const item = (label: string, act: () => void): ReactNode => (
    <button type="button" onClick={closing(act)}>
      {label}
    </button>
  );
  if (isAdding) return <AddConstraint model={model} text={text} onAdd={closing(props.onAdd)} />;
  return (
    <div className="menu">
      <button type="button" onClick={() => setAdding(true)}>
        Add constraint
      </button>
      {item('Reference', props.onReference)}
      {item(isLarge ? 'Shrink the editor' : 'Enlarge the editor', props.onResize)}
      <FileButton onFile={closing(props.onFile)}>Open</FileButton>
      {item('Save', () => saveFile('model.txt', text))}
      {writeMiniZinc && <SaveAsMiniZinc write={writeMiniZinc} hasError={hasError} onSaved={close} />}
      {children}
    </div>
  );
}
