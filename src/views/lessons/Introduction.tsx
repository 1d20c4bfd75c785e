import type { ReactNode } from 'react';
import { Glossed } from '../../ui/glossary/Glossed.tsx';
import { IconButton } from '../../ui/Icon.tsx';
import { Citation } from '../common/Citation.tsx';
import { dismissWelcome, startLessons, useWelcome } from '../../slides/start.ts';

/** What Lexbounds is for. It is shown until a lesson has been opened or it is dismissed. */
export function Introduction(): ReactNode {
  return (
    useWelcome().isNew && (
      <aside className="introduction controls" aria-label="Introduction">
        <p>
          <Glossed>
            A constraint solver cannot list all the multisets (bags) that it might try, so it sorts them and
            keeps only a first and a last. Lexbounds shows how much the order matters.
          </Glossed>{' '}
          <span className="quiet">
            <Citation />
          </span>{' '}
          <button type="button" className="link" onClick={() => void startLessons()}>
            New here? Take the first lesson
          </button>
        </p>
        <IconButton bare icon="close" label="Hide the introduction" onClick={dismissWelcome} />
      </aside>
    )
  );
}
