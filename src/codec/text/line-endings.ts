export type LineEnding = 'lf' | 'crlf' | 'cr';

export const LINE_ENDINGS: readonly LineEnding[] = ['lf', 'crlf', 'cr'];

const CHARACTERS: Record<LineEnding, string> = { lf: '\n', crlf: '\r\n', cr: '\r' };

export function withLineEnding(text: string, ending: LineEnding): string {
  return text.replace(/\r\n|\r|\n/g, CHARACTERS[ending]);
}
