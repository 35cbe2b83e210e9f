import { toast, useApp } from '../../state/app.ts';

/** The older way, which also works over plain http. */
function copyByCommand(text: string): boolean {
  let copied = false;
  const supply = (event: ClipboardEvent) => {
    event.stopImmediatePropagation();
    event.preventDefault();
    event.clipboardData?.setData('text/plain', text);
    copied = true;
  };
  addEventListener('copy', supply, true);
  // eslint-disable-next-line @typescript-eslint/no-deprecated -- there is no other way without a secure context
  const allowed = document.execCommand('copy');
  removeEventListener('copy', supply, true);
  return allowed && copied;
}

/** `what` finishes the sentence "Copied …". Where the clipboard is denied, the text is shown to copy by hand. */
export async function copyText(text: string, what: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
  } catch {
    if (!copyByCommand(text)) {
      useApp.setState({ uncopied: text });
      return;
    }
  }
  toast(`Copied ${what}.`);
}
