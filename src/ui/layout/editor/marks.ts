/** Ranges marked in the editor from outside it. */
import { StateEffect, StateField, type Extension } from '@codemirror/state';
import { Decoration, EditorView, type DecorationSet } from '@codemirror/view';
import type { Range } from '../../../codec/bytes.ts';

export interface MarkLayer {
  extension: Extension;
  show(view: EditorView, ranges: readonly Range[]): void;
}

export function markLayer(specOf: (range: Range) => Parameters<typeof Decoration.mark>[0]): MarkLayer {
  const effect = StateEffect.define<DecorationSet>();
  const extension = StateField.define<DecorationSet>({
    create: () => Decoration.none,
    update: (marks, transaction) =>
      transaction.effects.find((found) => found.is(effect))?.value ?? marks.map(transaction.changes),
    provide: (field) => EditorView.decorations.from(field),
  });
  return {
    extension,
    show(view, ranges) {
      const inside = ranges.filter(
        ({ start, end }) => start >= 0 && start < end && end <= view.state.doc.length,
      );
      if (inside.length === 0 && view.state.field(extension).size === 0) return;
      const marks = inside.map((range) => Decoration.mark(specOf(range)).range(range.start, range.end));
      view.dispatch({ effects: effect.of(Decoration.set(marks, true)) });
    },
  };
}
