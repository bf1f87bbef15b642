import { EditorState, type Extension } from '@codemirror/state';

/** A script that is pasted into the untouched starter replaces it. Joined, the two would both define `onFilter`. */
export const pasteOverStarter = (isStarter: () => boolean): Extension =>
  EditorState.transactionFilter.of((transaction) => {
    if (!isStarter() || !transaction.isUserEvent('input')) return transaction;
    const starter = transaction.startState.doc.toString();
    let script = '';
    transaction.changes.iterChanges((from, _to, _newFrom, _newTo, inserted) => {
      const text = inserted.toString();
      const isPasteBelow =
        transaction.isUserEvent('input.paste') && from >= starter.trimEnd().length;
      // A phone keyboard's own clipboard reports a paste as typing.
      const isScript =
        !transaction.isUserEvent('input.complete') && /\bfunction\s+\w+\s*\(/.test(text);
      if (isPasteBelow || isScript) script = text;
    });
    if (!script.trim()) return transaction;
    return {
      changes: { from: 0, to: starter.length, insert: script },
      selection: { anchor: script.length },
      userEvent: 'input.paste',
    };
  });
