/** Where the app wants text or a tick and the file has something else, Android converts it. */

/** Any value but a string becomes its JSON text, so `null` is the word "null". */
export function asText(value: unknown): string {
  if (value === undefined) return '';
  return typeof value === 'string' ? value : JSON.stringify(value).replaceAll('/', '\\/');
}

export const asFlag = (value: unknown): boolean => asText(value).toLowerCase() === 'true';
