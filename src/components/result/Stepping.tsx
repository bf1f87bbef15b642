import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { PreviewInput } from '../../lib/preview.ts';
import { NOT_LOADED, useLoaded } from '../hooks/use-loaded.ts';

const load = () => import('../explain/Stepper.tsx');

/** The result of plain Lua, with the offer to go through it step by step instead. */
export function Stepping({
  input,
  children,
}: {
  input: PreviewInput;
  children: ComponentChildren;
}): JSX.Element {
  const [state, setState] = useState<'open' | 'closed'>();
  const module = useLoaded(load, state === 'open');
  const opener = useRef<HTMLButtonElement>(null);
  useLayoutEffect(() => void (state === 'closed' && opener.current?.focus()), [state]);
  if (state === 'open' && typeof module === 'object')
    return <module.Stepper input={input} onClose={() => setState('closed')} />;
  return (
    <>
      {children}
      <button
        type="button"
        class="row-button"
        data-icon="run"
        ref={opener}
        onClick={() => setState('open')}
      >
        {module === 'failed' ? NOT_LOADED : 'Run step by step'}
      </button>
    </>
  );
}
