import { useEffect, useState, type KeyboardEvent, type ReactNode } from 'react';
import { Icon, type IconName } from './Icon.tsx';

interface PopupProps {
  readonly label: string;
  readonly primary?: boolean;
  /** Stands in for the label. */
  readonly icon?: IconName;
  readonly onOpen?: () => void;
  readonly children: (close: () => void) => ReactNode;
}

function showWhole(panel: HTMLElement | null): void {
  panel?.scrollIntoView({ block: 'nearest' });
}

/** A button with a panel under it, which Escape, a click elsewhere or tabbing away closes. */
export function Popup({ label, primary, icon, onOpen, children }: PopupProps): ReactNode {
  const [isOpen, setOpen] = useState(false);
  const [root, setRoot] = useState<HTMLDivElement | null>(null);

  useEffect(() => {
    if (!isOpen) return undefined;
    const leaving = new AbortController();
    const closeIfOutside = ({ target }: Event): void => {
      if (!root?.contains(target as Node)) setOpen(false);
    };
    for (const type of ['pointerdown', 'focusin']) document.addEventListener(type, closeIfOutside, leaving);
    return () => leaving.abort();
  }, [isOpen, root]);

  const buttons = (): HTMLElement[] => [...(root?.querySelectorAll('button') ?? [])];
  const close = (): void => {
    setOpen(false);
    buttons()[0].focus();
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    const at = buttons().indexOf(event.target as HTMLElement);
    if (event.key === 'Escape' && isOpen) {
      event.preventDefault();
      close();
    }
    if (!step || !isOpen || at < 0) return;
    event.preventDefault();
    buttons()
      .at((at + step) % buttons().length)
      ?.focus();
  };
  const onClick = (): void => {
    // An action is taken at every press. A plain list only opens and shuts.
    setOpen(onOpen !== undefined || !isOpen);
    onOpen?.();
  };

  return (
    <div className="popup" ref={setRoot} onKeyDown={onKeyDown}>
      <button
        type="button"
        className={icon ? 'icon bare' : primary ? 'primary' : undefined}
        {...(icon && { 'aria-label': label, title: label })}
        aria-expanded={isOpen}
        onClick={onClick}
      >
        {icon ? <Icon name={icon} /> : label} {!onOpen && !icon && <Icon name="down" />}
      </button>
      {isOpen && (
        <div className="popup-panel card" ref={showWhole}>
          {children(close)}
        </div>
      )}
    </div>
  );
}
