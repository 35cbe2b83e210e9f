/** Converts text from one encoding to another a chunk at a time, and counts what would be lost. */
import { concat, hexNumber, type Bytes } from '../bytes.ts';
import { BOM, describeCodePoint, TextBuilder } from './code-points.ts';
import { bomOf, type Encoding } from './encoding.ts';
import { withLineEnding, type LineEnding } from './line-endings.ts';
import { faultMessage, SHIFT, type Scanner, type Visit } from './text-format.ts';

export interface Conversion {
  from: Encoding;
  to: Encoding;
  bom: boolean;
  /** Absent to keep each line's own. */
  ending?: LineEnding | undefined;
}

export interface Losses {
  count: number;
  /** The first few, each with its place. */
  examples: string[];
}

const MOST_EXAMPLES = 5;

export class Converter {
  readonly losses: Losses = { count: 0, examples: [] };
  private readonly conversion: Conversion;
  private readonly scan: Scanner;
  private carriedBytes = new Uint8Array();
  private carriedText = '';
  private consumed = 0;
  private line = 1;
  private started = false;

  constructor(conversion: Conversion) {
    this.conversion = conversion;
    this.scan = conversion.from.format.scanner(conversion.from.order);
  }

  push(chunk: Uint8Array, final: boolean): Bytes {
    const { to, bom, ending } = this.conversion;
    const decoded = this.carriedText + this.decode(chunk, final);
    // A cut after CR could split a CRLF, and one inside a line would make ISO-2022-JP write two escapes in a row.
    const cut = final ? decoded.length : decoded.lastIndexOf('\n') + 1 || decoded.replace(/\r$/, '').length;
    this.carriedText = decoded.slice(cut);
    const text = ending ? withLineEnding(decoded.slice(0, cut), ending) : decoded.slice(0, cut);
    const { bytes, missing, altered = [] } = to.format.write(text, to.order);
    const linesIn = (part: string) => part.match(/\r\n|\r|\n/g)?.length ?? 0;
    for (const index of [...missing, ...altered]) {
      this.lose(
        () =>
          `${to.name} cannot hold ${describeCodePoint(text.codePointAt(index) ?? 0)} on line ${this.line + linesIn(text.slice(0, index))}.`,
      );
    }
    if (this.losses.examples.length < MOST_EXAMPLES) this.line += linesIn(text);
    const mark = bom && !this.started ? [bomOf(to)] : [];
    this.started = true;
    return concat([...mark, bytes]);
  }

  private decode(chunk: Uint8Array, final: boolean): string {
    const bytes = concat([this.carriedBytes, chunk]);
    const text = new TextBuilder();
    const { from, to } = this.conversion;
    const visit: Visit = (offset, length, codePoint, fault) => {
      const place = this.consumed + offset;
      if (fault)
        this.lose(
          () =>
            `At ${hexNumber(place)}, ${faultMessage(from.name, bytes.subarray(offset, offset + length), fault)}`,
        );
      if (codePoint !== SHIFT && !(codePoint === BOM && place === 0))
        text.add(fault && !to.format.unicode ? 0x3f : codePoint);
    };
    const used = this.scan(bytes, visit, final);
    this.carriedBytes = bytes.slice(used);
    this.consumed += used;
    return text.flush();
  }

  private lose(describe: () => string): void {
    if (this.losses.count++ < MOST_EXAMPLES) this.losses.examples.push(describe());
  }
}
