import {
  snippetCompletion,
  type Completion,
  type CompletionContext,
  type CompletionResult,
} from '@codemirror/autocomplete';
import type { Names } from '../../guide/outcome.ts';
import { keyAccess, luaString } from '../../engine/lua/literals.ts';
import { CALLBACKS } from '../../engine/simpletask/callback-facts.ts';
import { EXTENSIONS, FIELDS } from '../../engine/simpletask/fields.ts';

const FIELD_OPTIONS: Completion[] = Object.entries(FIELDS).map(([label, { type }]) => ({
  label,
  detail: type,
}));

const callbackOptions = (keyword: string): Completion[] =>
  Object.entries(CALLBACKS).map(([label, { parameters }]) =>
    snippetCompletion(`${keyword}${label}(${parameters})\n\treturn \${}\nend`, {
      label,
      detail: `(${parameters})`,
    }),
  );

/** Replaces the dot or bracket before the name too, since some names cannot follow a dot. */
const nameOption = (name: string, opener: string): Completion => ({
  label: name,
  apply(view, _, from, to) {
    const isBracket = opener !== '.';
    const closer = isBracket ? (/^["']?\]?/.exec(view.state.sliceDoc(to, to + 2))?.[0] ?? '') : '';
    const insert = isBracket ? `[${luaString(name)}]` : keyAccess('', name);
    const start = from - opener.length;
    view.dispatch({
      changes: { from: start, to: to + closer.length, insert },
      selection: { anchor: start + insert.length },
      userEvent: 'input.complete',
    });
  },
});

export function completeLua(
  context: CompletionContext,
  currentNames: () => Names | undefined,
): CompletionResult | null {
  const names = currentNames();
  const line = context.state.doc.lineAt(context.pos);
  const before = line.text.slice(
    Math.max(0, context.pos - line.from - 200),
    context.pos - line.from,
  );
  const offer = (typed: string, options: Completion[]): CompletionResult => ({
    from: context.pos - typed.length,
    options,
    // Without this the list ignores taps after each key, until a timer has asked for it again.
    update: (_result, _from, _to, next) => completeLua(next, currentNames),
  });

  const [, table, opener, typedName] =
    /(\.lists|\.tags|\be)(\.|\[["'])([^\s"'()[\].]*)$/.exec(before) ?? [];
  if (table) {
    const known =
      table === 'e'
        ? [...Object.keys(EXTENSIONS), ...(names?.e ?? [])]
        : (names?.[table === '.lists' ? 'lists' : 'tags'] ?? []);
    return offer(
      typedName,
      [...new Set(known)].map((name) => nameOption(name, opener)),
    );
  }
  const field = /\bf\.(\w*)$/.exec(before);
  if (field) return offer(field[1], FIELD_OPTIONS);

  const [, keyword, typed] = /^(function )?(\w*)$/.exec(before) ?? [];
  const isWanted =
    typed !== undefined &&
    line.to === context.pos &&
    (keyword || context.explicit || /^on/i.test(typed));
  return isWanted ? offer(typed, callbackOptions(keyword ? '' : 'function ')) : null;
}
