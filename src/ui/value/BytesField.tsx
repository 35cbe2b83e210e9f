import { useState } from 'react';
import { toHex } from '../../codec/bytes.ts';
import { readHex } from '../../codec/notation/digits.ts';
import { count } from '../../codec/wording.ts';

const MOST_BYTES = 1024;

interface Props {
  name: string;
  bytes: Uint8Array;
  /** How many bytes the format takes, if that is fixed. */
  size: number | undefined;
  onEdit: (bytes: Uint8Array) => void;
}

/** A row's bytes, to edit. What is being typed is never rewritten, and takes effect once it is whole. */
export function BytesField({ name, bytes, size, onEdit }: Props) {
  const [draft, setDraft] = useState<{ text: string; problem?: string | undefined }>();
  if (bytes.length > MOST_BYTES) return null;

  function type(text: string) {
    const read = readHex(text);
    const reading = read?.ok ? read.value[0] : undefined;
    const wrongSize = reading && size !== undefined && reading.bytes.length !== size;
    const problem =
      read?.ok === false
        ? read.error.message
        : wrongSize
          ? `${name} takes ${count(size, 'byte')}, and this is ${reading.bytes.length}.`
          : reading?.notes?.length
            ? 'A byte takes two hex digits.'
            : undefined;
    setDraft({ text, problem });
    if (reading && !problem) onEdit(reading.bytes);
  }

  return (
    <>
      <input
        className="bytes-field"
        aria-label={`Edit the bytes of ${name}`}
        aria-invalid={draft?.problem !== undefined}
        size={Math.min(3 * bytes.length, 48)}
        spellCheck={false}
        value={draft?.text ?? toHex(bytes)}
        onChange={(event) => type(event.target.value)}
        onBlur={() => setDraft(undefined)}
      />
      {draft?.problem && (
        <span className="error last" role="alert">
          {draft.problem}
        </span>
      )}
    </>
  );
}
