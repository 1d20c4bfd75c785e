import type { ReactNode } from 'react';
import { saveFile } from '../../../store/files.ts';

const NOT_THE_EDITORS =
  "% The editor's text had an error when this was saved, so this is the last model that could be read.\n";

interface SaveAsMiniZincProps {
  /** Writes the last model that could be read. */
  readonly write: () => string;
  /** Whether the editor holds a later text, which cannot be read. */
  readonly hasError: boolean;
  readonly onSaved?: () => void;
}

export function SaveAsMiniZinc({ write, hasError, onSaved }: SaveAsMiniZincProps): ReactNode {
  function save(): void {
    saveFile('model.mzn', (hasError ? NOT_THE_EDITORS : '') + write());
    onSaved?.();
  }
  return (
    <button type="button" onClick={save}>
      {hasError ? 'Save the last model that could be read as MiniZinc' : 'Save as MiniZinc'}
    </button>
  );
}
