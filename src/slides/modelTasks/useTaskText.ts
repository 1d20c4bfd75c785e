import { useEffect, useState } from 'react';
import { useScenario, useScene } from '../../store/scene.ts';
import { keep, recall } from '../../store/storage.ts';

const FIELD = 'model';

/** The student's text. The scene's draft gives it Undo, and storage brings it back when the slide is next opened. */
export function useTaskText(id: string, start: string): [text: string, write: (text: string) => void] {
  const scene = useScene();
  const key = `lesson-model.${id}`;
  const [stored] = useState(() => recall(key));
  const text = useScenario(({ drafts }) => drafts[FIELD]) ?? stored ?? start;
  useEffect(() => void keep(key, text === start ? null : text), [key, text, start]);
  return [text, (written) => scene.keepDraft(FIELD, written)];
}
