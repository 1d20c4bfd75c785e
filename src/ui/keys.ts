/** Whether a key went to a field, where it is text and not a command. */
export function isTyping({ target }: Event): boolean {
  return target instanceof Element && target.closest('input, select, textarea, [contenteditable]') !== null;
}
