import type { Rule } from '../../rule.ts';
import { droppedCharacter } from './dropped-character.ts';
import { oldScript } from './old-script.ts';
import { pastedText } from './pasted-text.ts';
import { phoneKeyboard } from './phone-keyboard.ts';
import { syntaxError } from './syntax-error.ts';

export const SYNTAX: Rule[] = [droppedCharacter, oldScript, pastedText, phoneKeyboard, syntaxError];
