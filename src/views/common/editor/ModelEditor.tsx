import { lazy, memo, Suspense, useRef, useState, type CSSProperties, type ReactNode } from 'react';
import { InputError } from '../../../language/errors.ts';
import type { Model } from '../../../language/syntax.ts';
import type { FieldBinding } from '../../../store/field.ts';
import { readTextFile } from '../../../store/files.ts';
import { useModelTitle } from '../../../store/problem.ts';
import { Alert } from '../../../ui/Alert.tsx';
import { Popup } from '../../../ui/Popup.tsx';
import { FieldError } from '../../../ui/TextField.tsx';
import { FieldAdvice } from '../FieldAdvice.tsx';
import type { Insertion } from '../reference/insertion.ts';
import type { NotationSymbol } from '../reference/symbols.ts';
import type { CodeFieldHandle } from './CodeField.tsx';
import type { Marks } from './highlight.ts';
import styles from './ModelEditor.module.css';
import { ModelMenu } from './ModelMenu.tsx';
import { ModelText } from './ModelText.tsx';
import { Palette } from './Palette.tsx';

const CodeField = lazy(() => import('./CodeField.tsx'));
const Reference = lazy(() => import('../reference/Reference.tsx'));

const lineCount = (text: string): number => text.split('\n').length;

/** Whether a text is more than the editor holds at its smallest. */
const isLong = (text: string): boolean => lineCount(text) > 10 || /^[^#%\n]{42}/m.test(text);

interface ModelEditorProps extends FieldBinding, Pick<Marks, 'running' | 'marked'> {
  /** The last text that could be read. */
  readonly model: Model;
  readonly startsLarge?: boolean;
  readonly writeMiniZinc?: () => string;
  /** More buttons for the editor's menu. */
  readonly actions?: (close: () => void) => ReactNode;
}

export const ModelEditor = memo(function ModelEditor(props: ModelEditorProps): ReactNode {
  const { model, text, error, notices, running, marked, writeMiniZinc, onChange, onFix, onReplace } = props;
  const code = useRef<CodeFieldHandle>(null);
  const [fileProblem, setFileProblem] = useState<{ readonly message?: string; readonly about: string }>();
  const [showsReference, setShowsReference] = useState(false);
  const title = useModelTitle(text);
  // Until the user has picked a size, the editor grows when what is written in it needs the room.
  const [size, setSize] = useState<'small' | 'large' | undefined>(props.startsLarge ? 'large' : undefined);
  const isLarge = size === 'large';

  function makeRoomFor(written: string): void {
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
      onReplace(read.text);
      setFileProblem({ message: read.warning, about: read.text });
    } catch (problem) {
      const message = problem instanceof InputError ? problem.reason : 'That file could not be read.';
      setFileProblem({ message, about: text });
    }
  }

  return (
    <section
      className={`${styles.editor} controls`}
      aria-label="Editor"
      data-invalid={error && true}
      data-enlarged={isLarge || undefined}
      style={{ '--lines': lineCount(text) } as CSSProperties}
    >
      <div className={styles.heading}>
        <h2>{title}</h2>
        <Popup label="Model actions" icon="more">
          {(close) => (
            <ModelMenu
              {...{ model, text, isLarge, writeMiniZinc, close }}
              hasError={error !== undefined}
              onAdd={onFix}
              onReference={() => setShowsReference(true)}
              onResize={() => setSize(isLarge ? 'small' : 'large')}
              onFile={(file) => void open(file)}
            >
              {props.actions?.(close)}
            </ModelMenu>
          )}
        </Popup>
      </div>
      <div className={styles.code} data-code>
        <Suspense fallback={<ModelText text={text} />}>
          <CodeField
            ref={code}
            {...{ text, error, notices, onFix }}
            // The marks are places in the last good text.
            {...(!error && { running, marked })}
            onChange={(typed) => {
              makeRoomFor(typed);
              onChange(typed);
            }}
          />
        </Suspense>
      </div>
      <Palette showsAll={isLarge} onSymbol={insertSymbol} />
      <div className={styles.remarks}>
        {error && <FieldError id="model" error={error} />}
        <FieldAdvice error={error} notices={notices} onFix={onFix} />
        {error && <p className="quiet">Showing the last model that could be read.</p>}
        <Alert text={fileProblem?.about === text && fileProblem.message} />
      </div>
      <Suspense>
        {showsReference && (
          <Reference
            about={{ text, model }}
            onExample={insertExample}
            onSymbol={insertSymbol}
            onClose={() => setShowsReference(false)}
          />
        )}
      </Suspense>
    </section>
  );
});
