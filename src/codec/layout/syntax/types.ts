/** The part of the grammar that names and declares types: C's specifiers, declarators, structs and enums. */
import { catalogue } from '../../catalogue.ts';
import { readHex } from '../../notation/digits.ts';
import { findEncoding } from '../../text/encoding.ts';
import { quote } from '../../wording.ts';
import { constantOf } from '../evaluate.ts';
import {
  SourceError,
  type Expression,
  type Framing,
  type RunType,
  type Statement,
  type Struct,
  type Type,
} from '../model.ts';
import { closeStruct, sizeOfType } from '../placement.ts';
import type { LayoutOptions, Profile } from '../profiles.ts';
import { takeAttributes, type Attributes } from './attributes.ts';
import { builtInType } from './built-in-types.ts';
import type { Cursor } from './cursor.ts';
import { parseConstant, parseExpression, type Vocabulary } from './expression.ts';
import { suggest } from './suggest.ts';
import { C_WORDS, COMMON_NAMES, resolveAlias, resolveCWords } from './type-names.ts';

/** Only a pointer may have this type. */
export const VOID: Struct = { kind: 'struct', name: 'void', union: false, align: 1 };

export class TypeParser implements Vocabulary {
  readonly named = new Map<string, Type>();
  readonly constants = new Map<string, bigint>();
  readonly encodings = new Set<string>();
  /** The struct or union whose definition ended last. */
  lastStruct: Struct | undefined;
  private readonly tags = new Map<string, Type>();
  private readonly cursor: Cursor;
  private readonly profile: Profile;
  private readonly options: LayoutOptions;
  private readonly parseBody: () => Statement[];

  constructor(cursor: Cursor, profile: Profile, options: LayoutOptions, parseBody: () => Statement[]) {
    this.cursor = cursor;
    this.profile = profile;
    this.options = options;
    this.parseBody = parseBody;
  }

  constant(name: string): bigint | undefined {
    return this.constants.get(name);
  }

  sizeOf(): bigint {
    const { start } = this.cursor.peek();
    const size = sizeOfType(this.pointers(this.specifier({})), this.profile);
    this.cursor.expect(')', 'after the type in sizeof');
    if (size === undefined || !Number.isSafeInteger(size))
      throw new SourceError('this type has no fixed size. Write a number in place of sizeof.', start);
    return BigInt(size);
  }

  skipCast(): boolean {
    const { cursor } = this;
    const isCast =
      cursor.is('(') &&
      (C_WORDS.includes(cursor.peek(1).text) ||
        (/_t$/.test(cursor.peek(1).text) &&
          cursor.is(')', 2) &&
          this.find(cursor.peek(1).text) !== undefined));
    if (isCast) cursor.skipBrackets();
    return isCast;
  }

  expression(): Expression {
    return parseExpression(this.cursor, this);
  }

  specifier(attributes: Attributes): Type {
    const { cursor } = this;
    takeAttributes(this.cursor, this, attributes);
    const type =
      cursor.is('struct') || cursor.is('union')
        ? this.struct()
        : cursor.take('enum')
          ? this.enumeration()
          : this.simple();
    takeAttributes(this.cursor, this, attributes);
    return type;
  }

  pointers(type: Type): Type {
    let result = type;
    while (this.cursor.take('*')) {
      result = this.builtIn(`${result.name} *`, resolveAlias('pointer', this.profile));
      takeAttributes(this.cursor, this, {});
    }
    return result;
  }

  /** Takes `[n]` as often as it comes. The first is the outermost. */
  dimensions(type: Type): Type {
    const { cursor } = this;
    if (!cursor.take('[')) return type;
    const { start } = cursor.peek();
    const count = cursor.is(']') ? undefined : this.expression();
    if ((constantOf(count) ?? 0) < 0) throw new SourceError('a count cannot be negative.', start);
    cursor.expect(']', 'after the count');
    const element = cursor.nested(() => this.dimensions(type));
    const name = `${type.name}[${constantOf(count) ?? ''}]${element.name.slice(type.name.length)}`;
    const framing: Framing = count ? { kind: 'sized', size: count } : { kind: 'rest' };
    if (element.kind === 'run' && element.unframed) return { ...element, name, framing, unframed: false };
    if (element.kind === 'scalar' && element.isChar)
      return { kind: 'run', name, framing, content: this.options.encoding ?? 'utf-8' };
    return { kind: 'array', name, element, count };
  }

  private find(name: string): Type | undefined {
    return (
      this.named.get(name) ??
      this.tags.get(name) ??
      builtInType(name, resolveAlias(name, this.profile), this.profile, this.options)
    );
  }

  private builtIn(name: string, id: string | undefined): Type {
    const type = id === undefined ? undefined : builtInType(name, id, this.profile, this.options);
    if (!type)
      throw new SourceError(
        `${quote(name)} is not a type in the ${this.profile.id} profile.`,
        this.cursor.peek(-1).start,
      );
    return type;
  }

  private simple(): Type {
    const { cursor } = this;
    const words: string[] = [];
    while (C_WORDS.some((word) => cursor.is(word))) {
      words.push(cursor.next().text);
      cursor.take('const');
    }
    if (words.length > 0) return this.builtIn(words.join(' '), resolveCWords(words, this.profile));
    if (cursor.take('void')) return VOID;
    if (cursor.is('std') && cursor.is(':', 1) && cursor.is(':', 2)) cursor.index += 3;
    const first = cursor.name('a type, such as u16 or string,');
    let name = first.text;
    // Format ids such as utf-16 and decimal-memory have hyphens.
    while (cursor.is('-') && cursor.peek().start === cursor.taken)
      name += cursor.next().text + cursor.next().text;
    const type = this.find(name);
    if (type?.kind === 'run') return this.runArguments(type);
    if (type) return type;
    // A pointer is the same size whatever it points to.
    if (cursor.is('*')) return VOID;
    if (name === 'word' || name === 'line')
      throw new SourceError(
        `${name} is a type of text streams. Choose the wx-text profile, or use string.`,
        first.start,
      );
    if (this.profile.textual)
      throw new SourceError(
        `a text stream has no type ${quote(name)}. Use an integer, f32, f64, char, word, line or string.`,
        first.start,
      );
    const known = [
      ...this.named.keys(),
      ...this.tags.keys(),
      ...COMMON_NAMES,
      ...catalogue.map(({ id }) => id),
    ];
    throw new SourceError(
      `there is no type ${quote(name)}. ${suggest(name, known, 'Declare it above, or use one such as u16, f64 or string.')}`,
      first.start,
    );
  }

  /** `(16)`, `(length)`, `(u8)`, `(until "0D 0A")` and an encoding in quotes. */
  private runArguments(type: RunType): RunType {
    const { cursor } = this;
    const run = { ...type };
    const first = cursor.index;
    const opened = cursor.is('(') && !cursor.is('*', 1) && cursor.take('(');
    for (let more = opened; more; more = cursor.take(',')) {
      const { kind, text, start } = cursor.peek();
      const prefix =
        kind === 'name' && !/^(bytes|string|word|line)$/.test(text) ? this.find(text) : undefined;
      if (kind === 'text') {
        if (!findEncoding(text))
          throw cursor.error(
            `there is no encoding ${quote(text)}. Use one such as "utf-16le" or "shift_jis".`,
          );
        run.content = cursor.next().text.toLowerCase();
        continue;
      }
      if (cursor.is('until') && cursor.peek(1).kind === 'text') {
        const marker = readHex(cursor.peek(1).text);
        if (!marker?.ok || !marker.value[0])
          throw new SourceError('until takes bytes in hex, such as "0D 0A".', start);
        run.framing = { kind: 'until', marker: marker.value[0].bytes };
        cursor.index += 2;
      } else if (prefix?.kind === 'scalar' && prefix.scalar.integer) {
        run.framing = { kind: 'prefixed', prefix };
        cursor.next();
      } else run.framing = { kind: 'sized', size: this.expression() };
      run.unframed = false;
    }
    if (opened) cursor.expect(')', `after the size of this ${type.name}`);
    if (findEncoding(run.content)) this.encodings.add(run.content);
    const written = Array.from(
      { length: cursor.index - first },
      (_, i) => cursor.peek(first + i - cursor.index).text,
    ).join('');
    return { ...run, name: type.name + written };
  }

  private struct(): Struct {
    const { cursor } = this;
    const keyword = cursor.next().text;
    const attributes: Attributes = {};
    takeAttributes(this.cursor, this, attributes);
    const tag = cursor.peek().kind === 'name' ? cursor.next() : undefined;
    const known = tag && this.tags.get(tag.text);
    const struct: Struct =
      known?.kind === 'struct'
        ? known
        : { kind: 'struct', name: tag?.text ?? keyword, union: keyword === 'union', align: 1 };
    if (tag) this.tags.set(tag.text, struct);
    if (tag && !cursor.is('{')) return struct;
    if (tag && struct.body)
      throw new SourceError(`${keyword} ${tag.text} is defined twice. Rename one of them.`, tag.start);
    const body = this.parseBody();
    const { pack } = cursor.peek(-1);
    takeAttributes(this.cursor, this, attributes);
    this.lastStruct = struct;
    return closeStruct(
      Object.assign(struct, { pack, packed: attributes.packed }),
      body,
      this.profile,
      attributes.aligned,
    );
  }

  private enumeration(): Type {
    const { cursor } = this;
    const attributes: Attributes = {};
    cursor.take('class');
    takeAttributes(this.cursor, this, attributes);
    const tag = cursor.peek().kind === 'name' ? cursor.next().text : undefined;
    const base = cursor.take(':') ? this.simple() : undefined;
    if (tag && !cursor.is('{')) return this.tags.get(tag) ?? this.builtIn(tag, 'i32');
    cursor.expect('{', 'before the names of this enum');
    const values = new Map<string, bigint>();
    for (let value = 0n; !cursor.is('}'); value++) {
      const name = cursor.name('a name for this value').text;
      if (cursor.take('=')) value = parseConstant(cursor, this);
      values.set(name, value);
      this.constants.set(name, value);
      if (!cursor.take(',')) break;
    }
    cursor.expect('}', 'after the names of this enum');
    takeAttributes(this.cursor, this, attributes);
    // As in GCC: unsigned unless a value is negative, and wider than an int only when it must be.
    const signed = [...values.values()].some((value) => value < 0n);
    const fits = (width: number) =>
      [...values.values()].every(
        (value) => (signed ? BigInt.asIntN(width, value) : BigInt.asUintN(width, value)) === value,
      );
    const type =
      base ??
      this.builtIn(
        'enum',
        `${signed ? 'i' : 'u'}${(attributes.packed ? [8, 16, 32] : [32]).find(fits) ?? 64}`,
      );
    if (type.kind !== 'scalar' || !type.scalar.integer)
      throw new SourceError('an enum is stored as an integer type, such as u8.', cursor.taken);
    const named: Type = {
      ...type,
      name: tag ?? 'enum',
      isChar: false,
      names: { values, reads: base !== undefined },
    };
    if (tag) this.tags.set(tag, named);
    return named;
  }
}
