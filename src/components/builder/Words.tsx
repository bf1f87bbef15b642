import type { JSX } from 'preact';

/** Lists, tags, extensions and quoted text. A colon that ends a sentence is left alone. */
const READERS_OWN = /((?<!\S)[@+]\S+|“[^”]*”|[^\s:]+:(?=.)\S*)/;

/** A sentence about a view. A browser may translate it, but not the reader's own names in it. */
export const Words = ({ text }: { text: string }): JSX.Element => (
  <>
    {text
      .split(READERS_OWN)
      .map((part, index) => (index % 2 ? <span translate={false}>{part}</span> : part))}
  </>
);
