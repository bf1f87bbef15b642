/** Attributes for code in a drawing. Astro's types allow `translate` only on HTML elements. */
export const UNTRANSLATED = { translate: 'no' };
