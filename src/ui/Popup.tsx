import { useId, useLayoutEffect, useState, type FocusEvent, type KeyboardEvent, type ReactNode } from 'react';
import { Icon, type IconName } from './Icon.tsx';
import { shortcutOf } from './keys.ts';
import { Sentence } from './Sentence.tsx';
import styles from './Popup.module.css';

interface PopupProps {
  readonly label: string;
  /** The button's name for assistive technology, if its label only gives the present setting. */
  readonly name?: string;
  /** Draws the button with no border. */
  readonly bare?: boolean;
  readonly primary?: boolean;
  /** Set if the label gives an input that a printed page must have. */
  readonly isPrinted?: boolean;
  /** The edge of the button that the panel hangs from. */
  readonly align?: 'left' | 'right';
  /** Drawn in place of the label. */
  readonly icon?: IconName;
  /** An action to take at every press of the button, which then never closes the panel. */
  readonly onOpen?: () => void;
  readonly children: (close: () => void) => ReactNode;
}

/** Tells the style sheet where the button is. Safari 17 and Firefox ESR have no CSS anchor positioning. */
function anchor({ style }: HTMLElement, button: HTMLElement): void {
  const { left, right, bottom } = button.getBoundingClientRect();
  const lengths = {
    '--anchor-left': left + scrollX,
    '--anchor-right': right + scrollX,
    '--anchor-bottom': bottom + scrollY,
    '--page-width': document.documentElement.clientWidth,
  };
  for (const [name, pixels] of Object.entries(lengths)) style.setProperty(name, `${pixels}px`);
}

/** Moves the focus with the up and down arrows, in a cycle through the button and the buttons in its panel. */
function moveFocus(event: KeyboardEvent): void {
  const step = { ArrowDown: 1, ArrowUp: -1 }[shortcutOf(event)];
  const buttons = [...event.currentTarget.querySelectorAll('button')];
  const at = buttons.indexOf(event.target as HTMLButtonElement);
  if (!step || at < 0) return;
  event.preventDefault();
  buttons.at((at + step) % buttons.length)?.focus();
}

/** A button with a popover under it. The browser closes that on Escape or a click elsewhere. */
export function Popup(props: PopupProps): ReactNode {
  const { label, name, bare, primary, isPrinted, align, icon, onOpen, children } = props;
  const id = useId();
  const [button, setButton] = useState<HTMLButtonElement | null>(null);
  const [panel, setPanel] = useState<HTMLDivElement | null>(null);
  const [isOpen, setOpen] = useState(false);

  // The panel is placed after every render, since an edit made in it can move the button.
  useLayoutEffect(() => {
    if (!isOpen) return undefined;
    const place = (): void => anchor(panel!, button!);
    place();
    // A drawing lays itself out again a moment after the window is resized, and may move the button then.
    const observer = new ResizeObserver(place);
    for (let box = button!.parentElement; box; box = box.parentElement) observer.observe(box);
    return () => observer.disconnect();
  });
  useLayoutEffect(() => {
    if (isOpen) panel!.scrollIntoView({ block: 'nearest' });
  }, [isOpen, panel]);

  const close = (): void => {
    panel!.togglePopover(false);
    button!.focus();
  };
  const closeIfLeft = ({ currentTarget, relatedTarget }: FocusEvent): void => {
    if (relatedTarget && !currentTarget.contains(relatedTarget)) panel!.togglePopover(false);
  };

  return (
    // Safari does not focus a clicked button, so this box takes the focus, which would otherwise leave it.
    <div
      className={styles.popup}
      tabIndex={-1}
      onBlur={closeIfLeft}
      onKeyDown={isOpen ? moveFocus : undefined}
    >
      <button
        ref={setButton}
        type="button"
        className={icon ? 'icon bare' : primary ? 'primary' : bare ? 'bare' : undefined}
        data-printed={isPrinted}
        aria-label={name}
        {...(icon && { 'aria-label': label, title: label })}
        aria-expanded={isOpen}
        popoverTarget={id}
        popoverTargetAction={onOpen ? 'show' : 'toggle'}
        onClick={onOpen}
      >
        {icon ? (
          <Icon name={icon} />
        ) : (
          <Sentence as="span">
            {label} {!onOpen && <Icon name="down" />}
          </Sentence>
        )}
      </button>
      <div
        ref={setPanel}
        id={id}
        className={`${styles.panel} ${align === 'left' ? styles.fromLeft : ''} card`}
        popover="auto"
        onBeforeToggle={({ currentTarget }) => anchor(currentTarget, button!)}
        onToggle={({ currentTarget }) => setOpen(currentTarget.matches(':popover-open'))}
      >
        {isOpen && children(close)}
      </div>
    </div>
  );
}
