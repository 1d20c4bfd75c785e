import type { ReactNode } from 'react';
import { fragmentOf } from '../../scenario/link.ts';
import { useScenario } from '../../store/scene.ts';
import styles from './Embedded.module.css';
import { useHostDeck } from './useHostDeck.ts';
import { useTextSize } from './useTextSize.ts';

/** All that is left of the frame inside another page: a way out to the whole app. */
export function Embedded(): ReactNode {
  useTextSize(useScenario(({ scenario }) => scenario.lecture));
  useHostDeck();
  const scenario = useScenario((state) => state.scenario);
  return (
    <footer className={styles.credit}>
      <a href={`#${fragmentOf({ ...scenario, frame: 'page' })}`} target="_blank" rel="noreferrer">
        Open in Lexbounds
      </a>
    </footer>
  );
}
