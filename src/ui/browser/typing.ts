/** Whether keys and pastes aimed here belong to a text field or a dialog, and not to the app's shortcuts. */
export function isTypingIn(target: EventTarget | null): boolean {
  const fields =
    'textarea, select, input:not([type=file], [type=checkbox], [type=radio]), [contenteditable], dialog';
  return target instanceof Element && target.closest(fields) !== null;
}
