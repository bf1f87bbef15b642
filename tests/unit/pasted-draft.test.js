import 'fake-indexeddb/auto';
import { beforeEach, expect, test, vi } from 'vitest';
import { scriptOf } from '../../src/lib/client/fix/fix-chain.ts';
import * as pasted from '../../src/lib/client/fix/pasted-draft.ts';
import { readPaste } from '../../src/lib/client/fix/read-paste.ts';
import { KEYS } from '../../src/lib/client/storage/keys.ts';
import { fromFragment } from '../../src/lib/client/storage/share-link.ts';
import { read, storedNames, write } from '../../src/lib/client/storage/storage.ts';
import { discardChanges, keepDraft } from '../../src/lib/client/workspace/drafts.ts';

const { openPasted, PASTED_DRAFT, partsToCopy, readSteps, saveFixed, startFrom, undoStep } = pasted;

beforeEach(() => {
  const storage = Object.create({
    getItem: (key) => storage[key] ?? null,
    setItem: (key, value) => void (storage[key] = value),
    removeItem: (key) => void delete storage[key],
  });
  vi.stubGlobal('localStorage', storage);
});

const withScript = (LUASCRIPT) => ({ ...openPasted().filter, LUASCRIPT });
const fixTo = (script) => saveFixed({ ...openPasted(), filter: withScript(script) }, ['A fix']);

test('the draft’s link says what the draft says', async () => {
  expect(await fromFragment(PASTED_DRAFT.fragment)).toEqual(PASTED_DRAFT.shared);
});

test('Undo goes back through typing, fixes and pastes', () => {
  startFrom(readPaste('return 1'));
  startFrom(readPaste('return 2'));
  fixTo('return 3');
  openPasted().set('filter', withScript('return 4'));
  fixTo('return 5');
  const scripts = [1, 2, 3, 4, 5].map(() => (undoStep(), scriptOf(openPasted()).trim()));
  expect(scripts).toEqual(['return 4', 'return 3', 'return 2', 'return 1', 'return 1']);
});

test('the paste outlasts any number of fixes', () => {
  startFrom(readPaste('return 0'));
  for (let count = 1; count <= 30; count++) fixTo(`return ${count}`);
  expect(readSteps().map(({ by }) => by)).toEqual(['paste', ...Array(20).fill('fix')]);
});

test('the reader’s config is used, but not changed, copied or added twice', async () => {
  write(KEYS.config, 'mine = 1\n');
  startFrom(readPaste('return mine'));
  expect(openPasted().config).toBe('mine = 1\n');
  expect(partsToCopy(openPasted())).toEqual({ script: 'return mine\n' });
  saveFixed({ ...openPasted(), config: 'mine = 1\nmoved = 2\n' }, ['Move it']);
  expect(partsToCopy(openPasted()).config).toBe('moved = 2\n');
  expect(read(KEYS.config)).toBe('mine = 1\n');

  keepDraft(openPasted());
  await discardChanges(PASTED_DRAFT);
  expect(read(KEYS.config)).toBe('mine = 1\nmoved = 2\n');
  expect(storedNames().filter((name) => name.includes('draft:'))).toEqual([]);
});
