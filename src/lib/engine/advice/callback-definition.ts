import type { LuaFunction } from '../code/flow.ts';
import type { CallbackName } from '../simpletask/callback-facts.ts';
import type { Evidence } from './rule.ts';

export const definitionOf = ({ flow }: Evidence, name: CallbackName): LuaFunction | undefined =>
  [...flow.callbacks].find(([, called]) => called === name)?.[0];
