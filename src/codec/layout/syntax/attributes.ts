import type { Cursor } from './cursor.ts';
import { parseConstant, type Vocabulary } from './expression.ts';

export interface Attributes {
  packed?: boolean;
  aligned?: number | undefined;
}

const QUALIFIERS = [
  'const',
  'volatile',
  'static',
  'extern',
  'inline',
  'restrict',
  '__restrict',
  'constexpr',
  '__extension__',
];

/** Takes qualifiers and attributes, and records those that change the layout. */
export function takeAttributes(cursor: Cursor, vocabulary: Vocabulary, into: Attributes): void {
  const align = () => {
    const aligned = cursor.take('(') ? Number(parseConstant(cursor, vocabulary)) : 16;
    if (!Number.isInteger(Math.log2(aligned))) throw cursor.error('an alignment must be a power of two.');
    into.aligned = Math.max(into.aligned ?? 1, aligned);
    if (cursor.peek(-1).kind !== 'name' || !/^_*align/i.test(cursor.peek(-1).text))
      cursor.expect(')', 'after the alignment');
  };
  for (;;) {
    if (cursor.take('__packed')) into.packed = true;
    else if (cursor.take('_Alignas') || cursor.take('alignas')) align();
    else if ((cursor.is('__attribute__') || cursor.is('__declspec')) && cursor.is('(', 1)) {
      const first = ++cursor.index;
      cursor.skipBrackets();
      const end = cursor.index;
      for (cursor.index = first; cursor.index < end;) {
        const word = cursor.next().text.replaceAll('__', '');
        if (word === 'packed') into.packed = true;
        else if (word === 'aligned' || word === 'align') align();
      }
    } else if (!QUALIFIERS.some((qualifier) => cursor.take(qualifier))) return;
  }
}
