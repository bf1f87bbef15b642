/** A browser for the real storage and workspace modules, whose storage fails when a test says so. */
import { setImmediate } from 'node:timers/promises';
import { IDBDatabase, IDBFactory, IDBObjectStore } from 'fake-indexeddb';
import { vi } from 'vitest';

const MODULES = [
  'reload',
  'storage/make-backup',
  'storage/keys',
  'storage/replace-value',
  'storage/storage',
  'storage/todo-store',
  'storage/versions',
  'workspace/open-file',
  'workspace/own-filters',
  'workspace/workspace',
];
const { put, get, getAllKeys } = IDBObjectStore.prototype;
const { transaction } = IDBDatabase.prototype;

function fakeLocalStorage(fails) {
  const methods = {
    getItem: (key) => (Object.hasOwn(storage, key) ? storage[key] : null),
    setItem(key, value) {
      if (fails('localStorage')) throw new DOMException('full', 'QuotaExceededError');
      storage[key] = value;
    },
    removeItem: (key) => void delete storage[key],
    length: 0,
  };
  const storage = Object.create(methods);
  return storage;
}

export function fakeBrowser({ userAgent = 'Chrome/147.0' } = {}) {
  let openTransactions = 0;
  const browser = {
    /** Asked at each 'localStorage' write, 'database write' and 'database read'. */
    fails: () => false,
    /** The reader's answer to a question. */
    agrees: () => false,
    questions: [],
    persist: vi.fn(async () => true),

    /** Waits for the work that a page has left running. */
    async settle() {
      for (let quiet = 0; quiet < 4; quiet = openTransactions > 0 ? 0 : quiet + 1)
        await setImmediate();
    },

    /** Loads a page, which has none of the last one's memory. Gives all that its modules export. */
    async load() {
      await browser.settle();
      const window = new EventTarget();
      vi.stubGlobal('window', window);
      for (const name of ['addEventListener', 'dispatchEvent'])
        vi.stubGlobal(name, window[name].bind(window));
      vi.resetModules();
      const page = {};
      for (const name of MODULES)
        Object.assign(page, await import(/* @vite-ignore */ `../../src/lib/client/${name}.ts`));
      return page;
    },
  };

  // A full disk ends the transaction after the request has been accepted.
  IDBObjectStore.prototype.put = function (...given) {
    const request = put.apply(this, given);
    if (browser.fails('database write')) this.transaction.abort();
    return request;
  };
  for (const read of [get, getAllKeys])
    IDBObjectStore.prototype[read.name] = function (...given) {
      if (browser.fails('database read')) throw new DOMException('unreadable', 'UnknownError');
      return read.apply(this, given);
    };
  IDBDatabase.prototype.transaction = function (...given) {
    const opened = transaction.apply(this, given);
    openTransactions++;
    for (const end of ['complete', 'abort']) opened.addEventListener(end, () => openTransactions--);
    return opened;
  };

  const history = {
    state: null,
    replaceState: (state) => (history.state = structuredClone(state)),
  };
  const globals = {
    history,
    indexedDB: new IDBFactory(),
    localStorage: fakeLocalStorage((what) => browser.fails(what)),
    location: { reload: () => undefined },
    navigator: { userAgent, storage: { persist: browser.persist } },
    confirm: (question) => (browser.questions.push(question), browser.agrees()),
  };
  for (const [name, value] of Object.entries(globals)) vi.stubGlobal(name, value);
  return browser;
}
