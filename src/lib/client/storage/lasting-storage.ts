/** A browser may clear a site's storage when the device is short of space, unless it has agreed not to. */

/** Absent over plain http. */
const manager = (): Partial<StorageManager> | undefined => globalThis.navigator?.storage;

/** Firefox puts the question to the reader, and gives no reason. Other browsers decide alone. */
export const browserAsksReader = (): boolean => /Firefox\//.test(globalThis.navigator?.userAgent);

/** These two give undefined where the browser has no lasting storage. */
export const isLasting = async (): Promise<boolean | undefined> =>
  manager()
    ?.persisted?.()
    .catch(() => undefined);
export const askForLasting = async (): Promise<boolean | undefined> =>
  manager()
    ?.persist?.()
    .catch(() => undefined);

let hasAsked = false;

export function askForLastingQuietly(): void {
  if (!hasAsked && !browserAsksReader()) void askForLasting();
  hasAsked = true;
}
