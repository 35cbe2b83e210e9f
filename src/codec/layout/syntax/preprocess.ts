/** As much of C's preprocessor as headers need: `#define` constants, conditionals and `#pragma pack`. */
import { LIMITS } from '../../limits.ts';
import type { Note } from '../../result.ts';
import { grouped, quote } from '../../wording.ts';
import { SourceError } from '../model.ts';
import { Cursor } from './cursor.ts';
import { parseConstant } from './expression.ts';
import { tokenize, type Token } from './tokens.ts';
import { pragmaNotes, tokenNotes } from './unapplied.ts';

const IGNORED = ['', 'line', 'warning', 'region', 'endregion'];
/** What headers expect their own includes to have defined, on a little-endian machine. */
const PREDEFINED = {
  __LITTLE_ENDIAN: '1234',
  __BIG_ENDIAN: '4321',
  __BYTE_ORDER: '1234',
  __ORDER_LITTLE_ENDIAN__: '1234',
  __ORDER_BIG_ENDIAN__: '4321',
  __BYTE_ORDER__: '1234',
  __LITTLE_ENDIAN_BITFIELD: '',
  __BEGIN_DECLS: '',
  __END_DECLS: '',
};
const PACKS = [1, 2, 4, 8, 16];

const number = (value: number, at: Token): Token => ({ ...at, kind: 'number', text: String(value) });

class Preprocessor {
  readonly output: Token[] = [];
  readonly notes: Note[] = [];
  /** A macro's body is tokenised when it is used, so one that is never used may hold anything. */
  private readonly macros = new Map<string, { body: string; at: number; takesArguments: boolean }>();
  private readonly conditions: { active: boolean; taken: boolean; token: Token }[] = [];
  private readonly packs: (number | undefined)[] = [undefined];
  private budget: number = LIMITS.layoutTokens;

  constructor(defined: readonly string[]) {
    for (const [name, body] of [
      ...Object.entries(PREDEFINED),
      ...defined.map((macro) => [macro, '1'] as const),
    ]) {
      this.macros.set(name, { body, at: 0, takesArguments: false });
    }
  }

  run(tokens: Token[]): void {
    for (const token of tokens) {
      if (token.kind === 'directive') this.directive(token);
      else if (this.active)
        for (const expanded of this.expand(token, []))
          this.output.push({ ...expanded, pack: this.packs.at(-1) });
    }
    const open = this.conditions.at(-1);
    if (open) throw new SourceError('this conditional is not closed. Add #endif.', open.token.start);
  }

  private get active(): boolean {
    return this.conditions.at(-1)?.active ?? true;
  }

  private expand(token: Token, within: string[]): Token[] {
    if (--this.budget < 0 || within.length > LIMITS.layoutDepth) {
      throw new SourceError(
        `the #define names here expand past the limit of ${grouped(LIMITS.layoutTokens)} tokens. Use fewer.`,
        token.start,
      );
    }
    const macro =
      token.kind === 'name' && !within.includes(token.text) ? this.macros.get(token.text) : undefined;
    if (!macro) return [token];
    if (macro.takesArguments)
      throw new SourceError(
        `${quote(token.text)} is a macro with arguments, which is not supported. Write its result here.`,
        token.start,
      );
    this.budget -= macro.body.length >> 4;
    return tokenize(macro.body, macro.at).flatMap((part) =>
      this.expand({ ...part, start: token.start, end: token.end }, [...within, token.text]),
    );
  }

  private holds(condition: string, at: number): boolean {
    const resolved = condition.replace(
      /\bdefined\s*(?:\(\s*(\w+)\s*\)|(\w+))/g,
      (whole, a?: string, b?: string) => String(Number(this.macros.has(a ?? b ?? ''))).padEnd(whole.length),
    );
    const tokens = tokenize(resolved, at).flatMap((token) => this.expand(token, []));
    for (const { kind, text } of tokens)
      if (kind === 'name')
        this.notes.push({ message: `${quote(text)} is not defined, so #if takes it as 0.` });
    return (
      parseConstant(
        new Cursor(
          tokens.map((token) => (token.kind === 'name' ? number(0, token) : token)),
          at + condition.length,
        ),
      ) !== 0n
    );
  }

  private directive(token: Token): void {
    const [head = '', keyword = ''] = /^#\s*(\w*)\s*/.exec(token.text) ?? [];
    const rest = token.text.slice(head.length);
    const at = token.start + head.length;
    const [name = ''] = /^\w*/.exec(rest) ?? [];
    if (/^(if|ifdef|ifndef|elif|else|endif)$/.test(keyword)) {
      const test = () =>
        keyword === 'else' ||
        (keyword.endsWith('def') ? this.macros.has(name) === (keyword === 'ifdef') : this.holds(rest, at));
      const earlier = keyword.startsWith('if') ? { taken: false } : this.conditions.pop();
      if (!earlier) throw new SourceError(`this #${keyword} has no #if before it. Remove it.`, token.start);
      const active = keyword !== 'endif' && this.active && !earlier.taken && test();
      if (keyword !== 'endif') this.conditions.push({ active, taken: earlier.taken || active, token });
    } else if (!this.active || IGNORED.includes(keyword)) return;
    else if (keyword === 'include') this.include(rest, token);
    else if (keyword === 'define')
      this.macros.set(name, {
        body: rest.slice(name.length),
        at: at + name.length,
        takesArguments: rest[name.length] === '(',
      });
    else if (keyword === 'undef') this.macros.delete(name);
    else if (keyword === 'error')
      throw new SourceError(
        'the header stops here. #define what the conditions above it ask for.',
        token.start,
      );
    else if (keyword !== 'pragma')
      throw new SourceError(`${quote(token.text)} is not supported. A comment starts with //.`, token.start);
    else if (name === 'pack')
      this.pragmaPack(
        tokenize(rest, at).flatMap((part) => this.expand(part, [])),
        token,
      );
    else this.notes.push(...pragmaNotes(name));
  }

  /** No file is read. Windows' headers pack their structs by including these. */
  private include(file: string, token: Token): void {
    const [packs, size] = /^["<](?:pshpack(\d+)|poppack)\.h/i.exec(file) ?? [];
    if (packs) this.pragmaPack(tokenize(size ? `push ${size}` : 'pop'), token);
  }

  private pragmaPack(parts: Token[], token: Token): void {
    const size = parts.find(({ kind }) => kind === 'number')?.text;
    const has = (word: string) => parts.some(({ text }) => text === word);
    if (size !== undefined && !PACKS.includes(Number(size)))
      throw new SourceError('#pragma pack takes 1, 2, 4, 8 or 16.', token.start);
    if (has('push')) this.packs.push(this.packs.at(-1));
    if (has('pop') && this.packs.length > 1) this.packs.pop();
    if (size !== undefined || !(has('push') || has('pop')))
      this.packs[this.packs.length - 1] = size === undefined ? undefined : Number(size);
  }
}

export function preprocess(source: string, defined: readonly string[]): { tokens: Token[]; notes: Note[] } {
  const preprocessor = new Preprocessor(defined);
  preprocessor.run(tokenize(source));
  const { output: tokens, notes } = preprocessor;
  const distinct = new Map([...notes, ...tokenNotes(tokens)].map((note) => [note.message, note]));
  return { tokens, notes: [...distinct.values()] };
}
