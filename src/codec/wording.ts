/** Pieces of English that messages share. */

/** Written out by hand, since `toLocaleString` is slow and follows the machine's language. */
export function grouped(value: number | bigint): string {
  return String(value).replace(/\B(?=(\d{3})+$)/g, ',');
}

export function count(amount: number | bigint, noun: string, plural = `${noun}s`): string {
  return `${grouped(amount)} ${Number(amount) === 1 ? noun : plural}`;
}

/** Shortens a user's text to a length that a message can carry. */
export function clip(text: string, most = 40): string {
  return text.length <= most ? text : `${text.slice(0, most - 1).replace(/[\uD800-\uDBFF]$/, '')}…`;
}

export function quote(text: string): string {
  return `“${clip(text)}”`;
}

/** "a, b or c" */
export function listOf(items: readonly string[], joint: 'and' | 'or'): string {
  return items.length < 2
    ? items.join('')
    : `${items.slice(0, -1).join(', ')} ${joint} ${items.at(-1) ?? ''}`;
}

export function sizeText(bytes: number): string {
  if (bytes < 10 * 1024) return count(bytes, 'byte');
  const units = ['KiB', 'MiB', 'GiB', 'TiB', 'PiB'];
  const power = Math.min(Math.floor(Math.log2(bytes) / 10), units.length);
  return `${Number((bytes / 1024 ** power).toFixed(1))} ${units[power - 1] ?? ''}`;
}
