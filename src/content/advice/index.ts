/** What the reference says of each rule in src/lib/engine/advice. Kept apart, since the engine never shows it. */
import type { Descriptions } from './description.ts';
import { CALLBACKS } from './callbacks.ts';
import { DATES } from './dates.ts';
import { FIELDS } from './fields.ts';
import { LOGIC } from './logic.ts';
import { RUN } from './run.ts';
import { SETS } from './sets.ts';
import { SETTINGS } from './settings.ts';
import { SYNTAX } from './syntax.ts';
import { TEXT } from './text.ts';

export const ADVICE: Descriptions = {
  ...CALLBACKS,
  ...DATES,
  ...FIELDS,
  ...LOGIC,
  ...RUN,
  ...SETS,
  ...SETTINGS,
  ...SYNTAX,
  ...TEXT,
};
