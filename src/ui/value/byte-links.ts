/** The keys by which a row's bytes and bits light each other up. */
import { byteOfBit } from '../../codec/bytes.ts';
import { BOM } from '../../codec/text/code-points.ts';
import type { Character } from '../../codec/text/characters.ts';
import { SHIFT } from '../../codec/text/text-format.ts';
import type { Cell } from '../../codec/value/rows.ts';

export const codePointLink = (index: number) => `code-point:${index}`;

/** Each character's key counts code points of the input, so it is the same in every row. An added BOM has none. */
export function characterLinks(rowKey: string, characters: readonly Character[]): string[] {
  let index = 0;
  return characters.map(({ codePoint, offset }) =>
    codePoint === SHIFT || (codePoint === BOM && offset === 0 && rowKey.endsWith('-bom'))
      ? `${rowKey}:${offset}`
      : codePointLink(index++),
  );
}

/** A number's byte is keyed by its significance, so it is the same in every order. */
export function byteLinks(rowKey: string, { spans, characters }: Cell): string[] {
  const links: string[] = [];
  if (characters) {
    const keys = characterLinks(rowKey, characters);
    return characters.flatMap(({ length }, i) => new Array<string>(length).fill(keys[i] ?? ''));
  }
  let rank = 0;
  for (const span of spans)
    for (const bit of span.bits ?? []) links[byteOfBit(bit)] ??= `${rowKey}:${rank++}`;
  return links;
}
