/** A user's text, cut to fit in a sentence. */
export const shorten = (text: string): string =>
  (text.length > 60 ? `${text.slice(0, 59)}…` : text).replace(/\s/g, (space) =>
    space === '\u00a0' ? space : ' ',
  );
