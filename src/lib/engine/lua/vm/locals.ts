import type { Variable } from '../value.ts';
import type { Closure, Frame, Thread } from './fengari.ts';
import { toSlot } from './slots.ts';
import { stringBytes } from './strings.ts';

export function localsOf(L: Thread, frame: Frame): Variable[] {
  const pc = frame.l_savedpc - 1;
  return (frame.func.value as Closure).p.locvars
    .filter(({ startpc, endpc }) => startpc <= pc && pc <= endpc)
    .map(({ varname }, register) => ({
      name: stringBytes(varname),
      value: toSlot(L.stack[frame.l_base + register]),
    }))
    .filter(({ name }) => !name.startsWith('(for '));
}
