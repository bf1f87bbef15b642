import type { Settings } from './filter.ts';
import { activeSorts } from './sort-order.ts';

/** The `onSort` of the urgency recipe and of built scripts, which gives the same keys as the guide's block. */
const SAME_AS_THE_BLOCK =
  /^function onSort\(t, f, e\)\s+if guide then .*\s+(?:return urgency\(f\)|local key = urgency\(f\)\s+return key)\s+end$/m;

/** Whether the order is wrong when the filter is picked. An `onSort` in the config is never late. */
export const hasLateOrder = ({ script, sorts }: Settings, config = ''): boolean =>
  activeSorts(sorts).some(({ key }) => key === 'by_lua') &&
  /\bonSort\b/.test(script.replace(/--.*/g, '')) &&
  !(config.includes('luaGuide') && SAME_AS_THE_BLOCK.test(script));
