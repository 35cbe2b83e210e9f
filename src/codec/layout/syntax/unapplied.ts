/** Notes on what would change a C struct's layout and is skipped here. */
import type { Note } from '../../result.ts';
import { quote } from '../../wording.ts';
import type { Token } from './tokens.ts';

const ATTRIBUTE = /^(__)?(scalar_storage_order|vector_size|ext_vector_type|ms_struct|gcc_struct|mode)(__)?$/;
const PRAGMA = /^(scalar_storage_order|ms_struct|align|options)$/;
/** After a closing brace, C takes a macro that is not defined for the name of a variable. */
const PACKING_MACRO = /PACKED_*$|^PACK_STRUCT/;

const notApplied = (what: string): Note => ({
  message: `${quote(what)} can change the layout, and is not applied. A compiler’s result may differ.`,
});

export function pragmaNotes(name: string): Note[] {
  return PRAGMA.test(name) ? [notApplied(`#pragma ${name}`)] : [];
}

export function tokenNotes(tokens: readonly Token[]): Note[] {
  const notes: Note[] = [];
  /** The brackets that are open in an `__attribute__`, or undefined outside one. */
  let depth: number | undefined;
  tokens.forEach(({ kind, text }, i) => {
    if (kind === 'name' && text === '__attribute__') depth = 0;
    else if (depth !== undefined && kind === 'symbol') {
      depth += Number(text === '(') - Number(text === ')');
      if (depth <= 0) depth = undefined;
    } else if (kind !== 'name') return;
    else if (depth === 2 && ATTRIBUTE.test(text)) notes.push(notApplied(text));
    else if (tokens[i - 1]?.text === '}' && PACKING_MACRO.test(text))
      notes.push({
        message: `${quote(text)} is not defined, so it is taken as a name and packs nothing. Add #define ${text} __attribute__((packed))`,
      });
  });
  return notes;
}
