import { copyText } from '../browser/clipboard.ts';

/** `text` is a function, so that long text is built only when it is wanted. */
export function CopyButton({ what, text }: { what: string; text: () => string }) {
  return (
    <button
      className="copy"
      aria-label={`Copy ${what}`}
      title={`Copy ${what}`}
      onClick={() => void copyText(text(), what)}
    />
  );
}
