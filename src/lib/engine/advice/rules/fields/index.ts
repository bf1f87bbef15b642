import type { Rule } from '../../rule.ts';
import { assignedField } from './assigned-field.ts';
import { byteOrderMark } from './byte-order-mark.ts';
import { inventedFunction } from './invented-function.ts';
import { keptPriority } from './kept-priority.ts';
import { misreadLine } from './misread-line.ts';
import { textAsTable } from './text-as-table.ts';
import { unknownExtension } from './unknown-extension.ts';
import { unknownField } from './unknown-field.ts';

export const FIELDS: Rule[] = [
  assignedField,
  byteOrderMark,
  inventedFunction,
  keptPriority,
  misreadLine,
  textAsTable,
  unknownExtension,
  unknownField,
];
