import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';

/** Draws its content only while it is open, since that may ask the engine or load a file. */
export function Fold({
  summary,
  children,
}: {
  summary: string;
  children: ComponentChildren;
}): JSX.Element {
  const [isOpen, setOpen] = useState(false);
  return (
    <details onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <summary>{summary}</summary>
      {isOpen && children}
    </details>
  );
}
