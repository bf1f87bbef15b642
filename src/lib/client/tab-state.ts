/** Values in the tab's history. They survive a reload, also where storage is full or blocked. */
const all = (): Record<string, unknown> => (history.state as Record<string, unknown> | null) ?? {};

export const readTabState = (key: string): unknown => all()[key];

/** Throws if the value is too large. */
export function writeTabState(key: string, value: unknown): void {
  if (value ?? readTabState(key)) history.replaceState({ ...all(), [key]: value }, '');
}

/** Removes it too, or a later reload would put it back over newer edits. */
export function takeTabState(key: string): unknown {
  const value = readTabState(key);
  writeTabState(key, undefined);
  return value;
}
