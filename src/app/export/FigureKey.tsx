import type { ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { Legend } from '../../views/common/Legend.tsx';
import type { Description } from '../../views/common/description.ts';
import styles from './FigureKey.module.css';

function FigureKey({ title, facts, ...legend }: Description): ReactNode {
  return (
    <>
      <p>
        <b>{title}</b>
        {facts.map((fact) => (
          <span key={fact}>{fact}</span>
        ))}
      </p>
      <Legend {...legend} />
    </>
  );
}

/** Draws a figure with a key that lets it stand alone. The key is on the page, out of sight, only meanwhile. */
export async function withKey<Result>(
  description: Description,
  draw: (key: HTMLElement) => Promise<Result>,
): Promise<Result> {
  const key = Object.assign(document.createElement('div'), { className: styles.key, translate: false });
  key.toggleAttribute('data-key', true);
  const root = createRoot(document.body.appendChild(key));
  flushSync(() => root.render(<FigureKey {...description} />));
  try {
    return await draw(key);
  } finally {
    root.unmount();
    key.remove();
  }
}
