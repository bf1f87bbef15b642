/** For fields whose text is data, which a phone keyboard must leave alone. */
export const LITERAL_INPUT = {
  autocapitalize: 'off',
  autocomplete: 'off',
  autocorrect: 'off',
  spellcheck: false,
} as const;
