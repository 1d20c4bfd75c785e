import { lazy, memo, Suspense, useRef, useState, type CSSProperties, type ReactNode } from 'react';
import { InputError, type Span } from '../../../language/errors.ts';
import type { Model } from '../../../language/syntax.ts';
import type { FieldBinding } from '../../../store/field.ts';
import { readTextFile, saveFile } from '../../../store/files.ts';
import { useModelTitle } from '../../../store/problem.ts';
import { Alert } from '../../../ui/Alert.tsx';
import { FileButton } from '../../../ui/FileButton.tsx';
import { IconButton } from '../../../ui/Icon.tsx';
import { Popup } from '../../../ui/Popup.tsx';
import { FieldError } from '../../../ui/TextField.tsx';
import { FieldAdvice } from '../FieldAdvice.tsx';
import type { Insertion } from '../reference/insertion.ts';
import { ReferenceButton } from '../reference/ReferenceButton.tsx';
import type { NotationSymbol } from '../reference/symbols.ts';
import { AddConstraint } from './AddConstraint.tsx';
import type { CodeFieldHandle } from './CodeField.tsx';
import { Palette } from './Palette.tsx';
import './editor.css';

const CodeField = lazy(() => import('./CodeField.tsx'));

const lineCount = (text: string): number => text.split('\n').length;

/** Whether a text is more than the editor holds at its smallest. */
const isLong = (text: string): boolean => lineCount(text) > 8 || /^[^#%\n]{42}/m.test(text);

interface ModelEditorProps extends FieldBinding {
  /** The last text that could be read. */
  readonly model: Model;
  readonly running?: Span;
  readonly startsLarge?: boolean;
}

export const ModelEditor = memo(function ModelEditor({
  model,
  running,
  startsLarge = false,
  text,
  error,
  notices,
  onChange,
  onFix,
}: ModelEditorProps): ReactNode {
  const code = useRef<CodeFieldHandle>(null);
  const [notice, setNotice] = useState<{ readonly message?: string; readonly about: string }>();
  const title = useModelTitle(text);
  // Until the user has picked a size, the editor grows when what is written in it needs the room.
  const [size, setSize] = useState<'small' | 'large' | undefined>(startsLarge ? 'large' : undefined);
  const [isWrittenIn, setWrittenIn] = useState(false);
  const isLarge = size === 'large';

  function makeRoomFor(written: string): void {
    setWrittenIn(true);
    if (!size && isLong(written)) setSize('large');
  }

  const insertSymbol = ({ before, after }: NotationSymbol): void => code.current?.insert(before, after);

  function insertExample({ text: longer, span }: Insertion): void {
    makeRoomFor(longer);
    code.current?.replace(longer, span);
  }

  async function open(file: File): Promise<void> {
    try {
      const read = await readTextFile(file);
      makeRoomFor(read.text);
      onChange(read.text);
      setNotice({ message: read.warning, about: read.text });
    } catch (problem) {
      setNotice({
        message: problem instanceof InputError ? problem.reason : 'That file could not be read.',
        about: text,
      });
    }
  }

  return (
    <section
      className={`model-editor card controls ${error ? 'invalid' : ''} ${isLarge ? 'enlarged' : ''}`}
      aria-label="Editor"
      data-written={isWrittenIn || undefined}
      style={{ '--lines': lineCount(text) } as CSSProperties}
    >
      <div className="editor-heading">
        <h2>{title}</h2>
        <ReferenceButton about={{ text, model }} onExample={insertExample} onSymbol={insertSymbol} />
        <IconButton
          bare
          icon={isLarge ? 'shrink' : 'enlarge'}
          label={isLarge ? 'Shrink the editor' : 'Enlarge the editor'}
          onClick={() => setSize(isLarge ? 'small' : 'large')}
        />
      </div>
      <Suspense
        fallback={
          <pre translate="no" className="code-field">
            {text}
          </pre>
        }
      >
        <CodeField
          ref={code}
          {...{ text, error, notices, isLarge, onFix }}
          running={error ? undefined : running}
          onChange={(typed) => {
            makeRoomFor(typed);
            onChange(typed);
          }}
        />
      </Suspense>
      {error && <FieldError id="model" error={error} />}
      <FieldAdvice error={error} notices={notices} onFix={onFix} />
      {error && <p className="quiet stale">Showing the last model that could be read.</p>}
      <Alert text={notice?.about === text && notice.message} />
      <Palette showsAll={isLarge} onSymbol={insertSymbol} />
      <div className="editor-actions">
        <Popup label="Add constraint">
          {(close) => (
            <AddConstraint
              model={model}
              text={text}
              onAdd={(longer) => {
                onChange(longer);
                close();
              }}
            />
          )}
        </Popup>
        <FileButton className="bare" onFile={(file) => void open(file)}>
          Open
        </FileButton>
        <button type="button" className="bare" onClick={() => saveFile('model.txt', text)}>
          Save
        </button>
      </div>
    </section>
  );
});
