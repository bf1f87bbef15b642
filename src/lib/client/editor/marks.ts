/** Underlines for problems. They follow the text until the next run replaces them. */
import { StateEffect, StateField, type Text } from '@codemirror/state';
import { Decoration, EditorView } from '@codemirror/view';
import type { Mark } from '../../guide/marks.ts';

export const setMarks = StateEffect.define<Mark[]>();

export function rangeOf(
  doc: Text,
  { line, column, length }: Pick<Mark, 'line' | 'column' | 'length'>,
): { from: number; to: number } {
  const from = Math.min(doc.line(Math.min(line, doc.lines)).from + Math.max(0, column), doc.length);
  return { from, to: Math.min(from + length, doc.length) };
}

export const marks = StateField.define({
  create: () => Decoration.none,
  update(current, { effects, changes, newDoc }) {
    const fresh = effects.find((effect) => effect.is(setMarks))?.value;
    if (!fresh) return current.map(changes);
    const ranges = fresh.flatMap((mark) => {
      const { from, to } = rangeOf(newDoc, mark);
      return from < to
        ? Decoration.mark({
            class: `mark-${mark.severity}`,
            attributes: { title: mark.cause },
          }).range(from, to)
        : [];
    });
    return Decoration.set(ranges, true);
  },
  provide: (field) => EditorView.decorations.from(field),
});
