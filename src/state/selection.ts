/** What can be done with the selected bytes. */
import { toHex } from '../codec/bytes.ts';
import { LIMITS } from '../codec/limits.ts';
import { PRINTERS } from '../codec/notation/print.ts';
import { loadEncoding } from '../codec/text/encoding.ts';
import { sizeText } from '../codec/wording.ts';
import { goToScreen } from './address.ts';
import { notify } from './app.ts';
import { reportReadFailure, useDocument } from './document.ts';
import { showValue, useValue } from './value.ts';
import { encodingOf, selectedRange, useView, type InspectorRowId } from './view.ts';

async function readSelection(
  most: number,
  action: string,
): Promise<{ bytes: Uint8Array; offset: number } | undefined> {
  const { current } = useDocument.getState();
  if (!current) return undefined;
  const { start, end } = selectedRange(useView.getState().selection);
  if (end - start > most) {
    notify(`Up to ${sizeText(most)} can be ${action}, and ${sizeText(end - start)} is selected.`);
    return undefined;
  }
  try {
    return { bytes: await current.source.read(start, end), offset: current.base + start };
  } catch (error) {
    reportReadFailure(current.source, error);
    return undefined;
  }
}

export async function openSelectionOnValue(): Promise<void> {
  const selected = await readSelection(LIMITS.selectionOnValueBytes, 'opened on the Value screen');
  if (selected) openOnValue(selected.bytes);
}

/** Shows some of the document's bytes on the Value screen, with `row` first if one is given. */
export function openOnValue(bytes: Uint8Array, row?: InspectorRowId): void {
  goToScreen('value', () => {
    showValue(toHex(bytes), 'bytes', row?.format);
    useValue.setState({
      fromFile: useDocument.getState().current?.origin === 'file',
      ...(row && { order: row.order, wordOrders: row.order === 'cdab' || row.order === 'badc' }),
    });
  });
}

let copied: { notation: string; text: string } | undefined;

/** Base64 such as AAAA is also hex. When it was copied from here, there is no doubt which it is. */
export function notationCopied(text: string): string | undefined {
  return copied?.text === text ? copied.notation : undefined;
}

/** The selection in one of PRINTERS' notations, or else as text in the chosen encoding. */
export async function selectionAs(notation: string): Promise<string | undefined> {
  const selected = await readSelection(LIMITS.copiedBytes, 'copied');
  if (!selected) return undefined;
  const printer = PRINTERS.find(({ id }) => id === notation);
  if (printer) return (copied = { notation, text: printer.print(selected.bytes, selected.offset) }).text;
  const { format, order } = await loadEncoding(
    encodingOf(useView.getState(), useDocument.getState().guesses) ?? 'utf-8',
  );
  const decoded = format.decode(selected.bytes, { order });
  if (!decoded.ok) return undefined;
  if (decoded.value.spans.some(({ role }) => role === 'invalid'))
    notify(`Some of these bytes are not valid ${format.name}. They were copied as U+FFFD.`);
  return decoded.value.text;
}
