/** All that the rest of the engine may use of Fengari. The linter keeps it out of the other files. */
export { native, natives, type Call, type Native } from './call.ts';
export { protectedCalls } from './control.ts';
export { Op as OPCODES } from './fengari.ts';
export { Interpreter, type Outcome } from './interpreter.ts';
export { arrangeKeys, isInPhoneOrder, markPhoneOrder, putPositionsFirst } from './key-order.ts';
export type { Contents } from './lazy-table.ts';
export { PATCHED_CALLS } from './patches.ts';
export type { StateOptions } from './state.ts';
export {
  addField,
  entries,
  field,
  fillArray,
  isScattered,
  itemAt,
  setItem,
  sizeOf,
} from './tables.ts';
export * from './values.ts';
