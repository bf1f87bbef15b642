import type { Rule } from '../../rule.ts';
import { alwaysTrue } from './always-true.ts';
import { andBeforeOr } from './and-before-or.ts';
import { countsAsTrue } from './counts-as-true.ts';
import { differsOnPhone } from './differs-on-phone.ts';
import { impossibleComparison } from './impossible-comparison.ts';
import { neverEqual } from './never-equal.ts';
import { neverTrue } from './never-true/index.ts';
import { runtimeError } from './runtime-error.ts';
import { startsAgain } from './starts-again.ts';
import { undefinedGlobal } from './undefined-global.ts';
import { unusedHandler } from './unused-handler.ts';
import { variableSlip } from './variable-slip.ts';

export const LOGIC: Rule[] = [
  alwaysTrue,
  andBeforeOr,
  countsAsTrue,
  differsOnPhone,
  impossibleComparison,
  neverEqual,
  neverTrue,
  runtimeError,
  startsAgain,
  undefinedGlobal,
  unusedHandler,
  variableSlip,
];
