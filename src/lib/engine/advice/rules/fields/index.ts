import type { Rule } from '../../rule.ts';
import { byteOrderMark } from './byte-order-mark.ts';
import { misreadLine } from './misread-line.ts';
import { textAsTable } from './text-as-table.ts';
import { unknownExtension } from './unknown-extension.ts';
import { unknownField } from './unknown-field.ts';

export const FIELDS: Rule[] = [
  byteOrderMark,
  misreadLine,
  textAsTable,
  unknownExtension,
  unknownField,
];
