/**
 * Lays a layout over data. An array keeps no items, only the way to find each one, so a million records cost
 * little memory; when the items have one size, they are not even visited until they are asked for.
 */
import { sameBytes } from '../bytes.ts';
import { LIMITS } from '../limits.ts';
import { wrap } from '../number/integer.ts';
import type { Order } from '../order.ts';
import { clip, count, grouped } from '../wording.ts';
import { gatherBits } from './bit-fields.ts';
import { evaluate, namesIn } from './evaluate.ts';
import {
  Stop,
  type ArrayType,
  type Data,
  type Expression,
  type Field,
  type Layout,
  type ScalarType,
  type Type,
} from './model.ts';
import { findField, type LayoutNode } from './node.ts';
import { Placement, sizeOfType } from './placement.ts';
import { claim, readRun, readScalar, shortage, swapHint, type Region } from './read-leaf.ts';
import { describe, scalarContent, Walker, type Block, type Frame } from './walker.ts';
import { bytesOfConstant } from './write.ts';

/** For this many steps every value is decoded, so that what is odd about it is noted. */
const EAGER_STEPS = 20_000;
const EAGER_BYTES = 4096;
const MOST_JUMPS = 20_000;

export class Reader extends Walker<Region> {
  /** The fields that `at` blocks read, which lie outside the structs that they belong to. */
  readonly jumps: LayoutNode[] = [];
  /** Whether an expected constant differed, or a sized region was not filled exactly. */
  mismatched = false;
  /** Called now and then with the offset that has been reached. */
  onProgress?: (offset: number) => void;
  /** False once the first pass is over, and items are only made again. */
  surveying = true;
  steps = 0;
  private sawEnd = false;
  private readonly data: Data;
  private readonly mostSteps: number;

  constructor(layout: Layout, data: Data, mostSteps: number) {
    super(layout);
    this.data = data;
    this.mostSteps = Math.min(mostSteps, 2 * LIMITS.layoutFields + 64 * data.size);
  }

  read(root: LayoutNode): void {
    this.walkStruct(this.layout.root, root, this.layout.order, { data: this.data, end: this.data.size });
  }

  /** Starts the count of steps anew, for one request to a tree that has been read. */
  refuel(): void {
    [this.steps, this.fields] = [0, 0];
  }

  protected override step(): void {
    super.step();
    this.spend();
  }

  protected override field(field: Field, node: LayoutNode, order: Order, { context }: Frame<Region>): void {
    this.value(field.type, node, order, context);
    if (!field.expected) return;
    const expected = bytesOfConstant(this.layout, field, order);
    if (
      expected?.length !== node.length ||
      !sameBytes(expected, this.data.read(node.offset, node.offset + node.length))
    )
      this.unexpected(field, node);
  }

  protected override bitField(
    field: Field,
    type: ScalarType,
    node: LayoutNode,
    { context }: Frame<Region>,
  ): void {
    claim(node, node.length, context);
    const { bits = [], offset, length } = node;
    const integer = () =>
      wrap(
        gatherBits(this.data.read(offset, offset + length), offset, bits),
        bits.length,
        type.scalar.integer?.signed ?? false,
      );
    node.content = () =>
      scalarContent(type, type.scalar.zero === 'false' ? String(integer() !== 0n) : String(integer()), []);
    if (field.expected && field.value !== node.content().value && Number(field.value) !== Number(integer()))
      this.unexpected(field, node);
  }

  protected override padding(node: LayoutNode, { context }: Frame<Region>, required: boolean): void {
    if (required || node.offset + node.length <= context.end) claim(node, node.length, context);
    else {
      this.mismatched = true;
      this.remark(
        node,
        `the data ends without the ${count(node.length, 'byte')} of padding that end this struct.`,
      );
      node.length = Math.max(0, context.end - node.offset);
    }
  }

  /** A region that reaches past the data is noted and then read as far as it goes, which shows what is in it. */
  protected override sized({ size, body }: Block, frame: Frame<Region>): void {
    const place = this.here(
      frame,
      size.kind === 'name' ? `the region sized by ${size.path.join('.')}` : 'the sized region',
    );
    const length = this.amount(size, frame.node, place);
    const outer = frame.context;
    const end = Math.min(place.offset + length, outer.end);
    this.markLength(size, frame.node);
    if (end < place.offset + length) {
      this.mismatched = true;
      const { note } = shortage(
        place,
        length,
        outer,
        this.sizeHint(size, frame.node, outer.end - place.offset),
      );
      (frame.node.notes ??= []).push(note);
      this.note(note);
    }
    frame.context = { ...outer, end };
    this.walkBody(body, frame);
    frame.context = outer;
    const reached = frame.start + frame.placement.next;
    if (reached < end)
      Object.assign(this.add(frame.node, '', 'gap', reached), { role: 'gap', length: end - reached });
    this.mismatched ||= reached < end;
    frame.placement.advanceTo(end - frame.start);
  }

  protected override jump({ size, body }: Block, frame: Frame<Region>): void {
    const start =
      (this.layout.options.offset ?? 0) + this.amount(size, frame.node, this.here(frame, 'the at block'));
    const placement = new Placement(
      { kind: 'struct', name: '', union: false, align: 1 },
      this.layout.profile,
    );
    const first = frame.node.children?.length ?? 0;
    try {
      this.walkBody(body, { ...frame, start, placement, context: { data: this.data, end: this.data.size } });
    } finally {
      for (const child of frame.node.children?.slice(first) ?? []) {
        if (!child.detached && this.surveying && this.jumps.length < MOST_JUMPS) this.jumps.push(child);
        child.detached = true;
      }
    }
  }

  private spend(): void {
    if (++this.steps > this.mostSteps)
      throw new Stop(`Stopped at the limit of ${grouped(this.mostSteps)} steps.`, { kind: 'limit' });
  }

  private get eager(): boolean {
    return this.surveying && this.steps < EAGER_STEPS;
  }

  private unexpected({ value }: Field, node: LayoutNode): void {
    const show = (shown: unknown) => clip(typeof shown === 'string' ? shown : JSON.stringify(shown), 60);
    this.mismatched = true;
    node.role = 'invalid';
    this.remark(
      node,
      `expected ${show(value)}${node.content ? `, and found ${show(node.content(EAGER_BYTES).value)}` : ''}.`,
    );
  }

  private markLength(size: Expression | undefined, struct: LayoutNode | undefined): void {
    for (const { path } of size && struct ? namesIn(size) : []) {
      const field = struct && findField(struct, path);
      if (field?.role === 'value') field.role = 'length';
    }
  }

  /** Says so when the field behind an impossible size would make it fit in the other byte order. */
  private sizeHint(size: Expression, struct: LayoutNode, most: number): string {
    const [name] = namesIn(size);
    const fits = (swapped: bigint) => {
      const amount = evaluate(size, (other) => (other === name ? swapped : this.operandOf(other, struct)));
      return typeof amount === 'bigint' && amount >= 0n && amount <= most;
    };
    return name ? swapHint(name.path.join('.'), findField(struct, name.path)?.swapped?.(), fits) : '';
  }

  private value(type: Type, node: LayoutNode, order: Order, region: Region): void {
    if (type.kind === 'struct') this.walkStruct(type, node, order, region);
    else if (type.kind === 'array') this.array(type, node, order, region);
    else if (type.kind === 'scalar') this.sawEnd = readScalar(type, node, order, region);
    else {
      const size = type.framing.kind === 'sized' ? type.framing.size : undefined;
      const hint = () => (size ? this.sizeHint(size, node, region.end - node.offset) : '');
      this.markLength(size, node);
      readRun(
        type,
        node,
        order,
        region,
        this.layout.profile.block ?? 1,
        size && this.amount(size, node, node),
        hint,
      );
    }
    if (this.eager && node.length <= EAGER_BYTES)
      for (const note of node.content?.().notes ?? []) this.note(note);
  }

  private array(
    { element, count: counted }: ArrayType,
    node: LayoutNode,
    fieldOrder: Order,
    region: Region,
  ): void {
    const order = element.order ?? fieldOrder;
    const wanted = counted && this.amount(counted, node, node);
    const each = sizeOfType(element, this.layout.profile);
    const starts: number[] = [];
    let failed: LayoutNode | undefined;
    const startOf = (index: number) => starts[index] ?? node.offset + index * (each ?? 0);
    const readItem = (item: LayoutNode) => {
      const { fields } = this;
      this.step();
      this.value(element, item, order, region);
      this.fields = fields;
      return item;
    };
    const blank = (index: number, offset: number): LayoutNode => ({
      name: '',
      type: element.name,
      role: 'value',
      offset,
      length: 0,
      parent: node,
      index,
      source: node.source,
    });
    const items = (node.items = {
      count: 0,
      startOf,
      at: (index: number) => (index === failed?.index ? failed : readItem(blank(index, startOf(index)))),
    });
    this.markLength(counted, node);

    const left = Math.max(0, region.end - node.offset);
    const more = () =>
      wanted === undefined
        ? this.layout.profile.textual
          ? !this.sawEnd
          : node.length < left
        : items.count < wanted;
    for (let empty = 0; more();) {
      // Items of one size can be counted without a visit.
      if (each && !this.eager)
        items.count = Math.max(items.count, Math.min(wanted ?? Infinity, Math.floor(left / each)));
      if (each) node.length = items.count * each;
      if (!more()) break;
      const item = blank(items.count++, node.offset + node.length);
      if (!each) starts.push(item.offset);
      try {
        readItem(item);
      } catch (error) {
        failed = item;
        if (!(error instanceof Stop) || error.note.kind !== 'short' || !counted || wanted === undefined)
          throw error;
        const hint = this.sizeHint(counted, node, left / (each ?? 1));
        if (each)
          throw shortage(
            node,
            wanted * each,
            region,
            ` That is for ${count(wanted, 'item')}. ${error.message}${hint}`,
          );
        throw new Stop(
          `${error.message} ${describe(node)} has a count of ${grouped(wanted)}.${hint}`,
          error.note,
        );
      } finally {
        node.length += item.length;
      }
      if (item.length === 0 && more() && (wanted === undefined || ++empty >= LIMITS.layoutEmptyItems)) {
        const why =
          wanted === undefined ? 'so it would never end' : `and is stopped after ${grouped(empty)} of them`;
        throw new Stop(`${describe(node)} repeats an item that takes no bytes, ${why}.`, {
          offset: node.offset,
          kind: 'limit',
        });
      }
      if (starts.length >= LIMITS.layoutItems)
        throw new Stop(`${describe(node)} is stopped at the limit of ${grouped(LIMITS.layoutItems)} items.`, {
          offset: item.offset,
          kind: 'limit',
        });
      if (items.count % 4096 === 0) this.onProgress?.(item.offset);
    }
  }
}
