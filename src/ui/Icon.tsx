import type { ReactNode } from 'react';
import styles from './Icon.module.css';

const PATHS = {
  undo: 'M7 4 3 8l4 4M3 8h9a4.5 4.5 0 0 1 0 9H8',
  redo: 'm13 4 4 4-4 4m4-4H8a4.5 4.5 0 0 0 0 9h4',
  theme: 'M17 11.5A7.2 7.2 0 1 1 8.5 3a5.8 5.8 0 0 0 8.5 8.5z',
  up: 'm5 12.5 5-5 5 5',
  down: 'm5 7.5 5 5 5-5',
  left: 'm12.5 5-5 5 5 5',
  right: 'm7.5 5 5 5-5 5',
  first: 'm14 5-5 5 5 5M5.5 5v10',
  last: 'm6 5 5 5-5 5m8.5-10v10',
  plus: 'M10 5v10M5 10h10',
  minus: 'M5 10h10',
  zoomIn: 'M9 15A6 6 0 1 0 9 3a6 6 0 0 0 0 12zm4.5-1.5L17 17M6.5 9h5M9 6.5v5',
  zoomOut: 'M9 15A6 6 0 1 0 9 3a6 6 0 0 0 0 12zm4.5-1.5L17 17M6.5 9h5',
  capture: 'M3 4h14v10H3zM10 14v3M7 17h6M10 6.5v5M7.5 9h5',
  duplicate: 'M7 7h10v10H7zM13 4V3H3v10h1',
  pen: 'M3 17l1-4L14 3l3 3L7 16zM12 5l3 3',
  eraser: 'M8 17l-5-5 9-9 6 6-8 8zM7 8l6 6M8 17h9',
  pointer: 'M10 16a6 6 0 1 0 0-12 6 6 0 0 0 0 12zm0-5a1 1 0 1 0 0-2 1 1 0 0 0 0 2z',
  notes: 'M4 3h12v14H4zM7 7h6M7 10h6M7 13h3',
  qrCode: 'M3 3h5v5H3zM12 3h5v5h-5zM3 12h5v5H3zM12 12h2v2h3v3M12 17h1',
  book: 'M10 5.5C8.5 4 6 3.7 3 4v11c3-.3 5.5 0 7 1.5 1.5-1.5 4-1.8 7-1.5V4c-3-.3-5.5 0-7 1.5zm0 0v11',
  help: 'M7 7.5a3 3 0 1 1 4.5 2.6c-1 .6-1.5 1.2-1.5 2.4M10 15.5v.1',
  play: 'M6 4v12l10-6z',
  pause: 'M7 4v12M13 4v12',
  enlarge: 'M12 4h4v4m0-4-5 5M8 16H4v-4m0 4 5-5',
  shrink: 'M15 9h-4V5m0 4 5-5M5 11h4v4m0-4-5 5',
  edit: 'm4 16 .8-3.6L13.2 4 16 6.8l-8.4 8.4zM11.3 5.9l2.8 2.8',
  reverse: 'M7 16V4M4 7l3-3 3 3m3-3v12m-3-3 3 3 3-3',
  swap: 'M16 7H4m3-3L4 7l3 3m-3 3h12m-3-3 3 3-3 3',
  more: 'M4 10h.01M10 10h.01M16 10h.01M4 9.4a.6.6 0 1 0 .01 0M10 9.4a.6.6 0 1 0 .01 0M16 9.4a.6.6 0 1 0 .01 0',
  download: 'M10 3v10m-4-4 4 4 4-4M4 17h12',
  clock: 'M10 17a7 7 0 1 0 0-14 7 7 0 0 0 0 14zM10 6v4l3 2',
  close: 'm5 5 10 10M15 5 5 15',
};

export type IconName = keyof typeof PATHS;

export function Icon({ name }: { readonly name: IconName }): ReactNode {
  return (
    <svg translate="no" className={styles.drawing} viewBox="0 0 20 20" aria-hidden>
      <path d={PATHS[name]} />
    </svg>
  );
}

interface IconButtonProps {
  readonly icon: IconName;
  readonly label: string;
  readonly onClick: () => void;
  readonly disabled?: boolean;
  readonly 'aria-pressed'?: boolean;
  readonly bare?: boolean;
}

export function IconButton({ icon, label, bare, ...rest }: IconButtonProps): ReactNode {
  return (
    <button type="button" className={bare ? 'icon bare' : 'icon'} aria-label={label} title={label} {...rest}>
      <Icon name={icon} />
    </button>
  );
}
