/** IndexedDB, for what is too large for localStorage. */
import { createStore, type UseStore } from 'idb-keyval';

let store: UseStore | undefined;

/** Says whether it worked. Even opening the database throws where storage is blocked. */
export async function inDatabase(work: (store: UseStore) => Promise<unknown>): Promise<boolean> {
  try {
    await work((store ??= createStore('simpletask-lua-guide', 'v1')));
    return true;
  } catch {
    return false;
  }
}
