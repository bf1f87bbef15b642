import type { JSX } from 'preact';

/** Stands where an answer will be. The first one must wait for the engine to load. */
export const Waiting = ({ text = 'Finding the reason…' }: { text?: string }): JSX.Element => (
  <span class="waiting">{text}</span>
);
