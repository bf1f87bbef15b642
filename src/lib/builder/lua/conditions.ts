/** Conditions as Lua expressions. */
import { keyAccess, luaPattern, luaString } from '../../engine/lua/literals.ts';
import {
  DATE_KEYS,
  isAnyName,
  isDateKey,
  isGroup,
  type Condition,
  type Operator,
  type State,
  type Test,
  type When,
} from '../condition.ts';
import type { Days } from './days.ts';
import { comparison, joined, type Expression } from './expression.ts';
import type { Helpers } from './helpers.ts';
import { Locals } from './locals.ts';

const inLua = (operator: Operator): string =>
  operator === '=' ? '==' : operator === '!=' ? '~=' : operator;

/** A comparison with something missing is false. Only `==` is so by itself. */
const guarded = (value: string, ...tests: Expression[]): Expression =>
  joined('and', [{ text: value }, ...tests]);
const compared = (value: string, operator: Operator, other: string): Expression =>
  operator === '='
    ? comparison(value, '==', other)
    : guarded(value, comparison(value, inLua(operator), other));

export class ConditionWriter {
  /** What is read from each task before the conditions are tested. */
  readonly locals = new Locals('values');
  private readonly helpers: Helpers;
  private readonly days: Days;

  constructor(helpers: Helpers, days: Days) {
    this.helpers = helpers;
    this.days = days;
  }

  write(condition: Condition): Expression {
    if (isGroup(condition)) {
      const parts = joined(
        condition.kind === 'all' ? 'and' : 'or',
        condition.of.map((inner) => this.write(inner)),
      );
      return condition.kind === 'none' ? { not: parts } : parts;
    }
    const test = this.test(condition);
    if (!condition.not) return test;
    return 'isComparison' in test && /^[\w.]+ == /.test(test.text)
      ? { ...test, text: test.text.replace('==', '~=') }
      : { not: test };
  }

  private test(test: Test): Expression {
    switch (test.kind) {
      case 'name':
        return { text: this.name(`f.${test.set}`, test.parts) };
      case 'priorities':
        return guarded(
          'f.priority',
          ...(test.from === 'A' ? [] : [comparison('f.priority', '>=', luaString(test.from))]),
          ...(test.to === 'Z' ? [] : [comparison('f.priority', '<=', luaString(test.to))]),
        );
      case 'priority':
        return compared('f.priority', test.operator, luaString(test.letter));
      case 'state':
        return this.state(test.state);
      case 'has':
        return {
          text: isDateKey(test.key) ? `f.${DATE_KEYS[test.key]}` : keyAccess('e', test.key),
        };
      case 'date': {
        const { key, operator, when, orText } = test;
        const date = this.date(
          isDateKey(key) ? `f.${DATE_KEYS[key]}` : this.converted(key, 'Date'),
          operator,
          when,
        );
        return orText
          ? joined('or', [date, compared(keyAccess('e', key), '=', luaString(orText))])
          : date;
      }
      case 'number':
        return compared(this.converted(test.key, 'Number'), test.operator, String(test.number));
      case 'value':
        return compared(keyAccess('e', test.key), test.operator, luaString(test.value));
      case 'text':
        return { text: this.helpers.call('says', 't', luaString(test.text)) };
    }
  }

  private name(set: string, parts: string[]): string {
    if (parts.length === 1) return keyAccess(set, parts[0]);
    if (isAnyName(parts)) return `next(${set})`;
    const pattern = `^${parts.map(luaPattern).join('.*')}$`.replace(/^\^\.\*|\.\*\$$/g, '');
    return this.helpers.call('anyLike', set, luaString(pattern));
  }

  private state(state: State): Expression {
    if (state === 'overdue')
      return joined('and', [
        { not: { text: 'f.completed' } },
        compared('f.due', '<', this.days.fromToday(0)),
      ]);
    if (state === 'future') return compared('f.threshold', '>', this.days.fromToday(0));
    return state === 'hidden'
      ? compared('e.h', '=', '"1"')
      : { text: state === 'done' ? 'f.completed' : 'e.rec' };
  }

  private converted(key: string, to: 'Date' | 'Number'): string {
    const value = this.helpers.call(to === 'Date' ? 'dateIn' : 'numberIn', keyAccess('e', key));
    return this.locals.name(`${/^[a-z]\w{0,15}$/i.test(key) ? key : 'some'}${to}`, value);
  }

  private date(value: string, operator: Operator, when: When): Expression {
    const { days } = this;
    if (when.kind !== 'span' && when.kind !== 'month')
      return compared(value, operator, days.start(when));
    const start = (sign: string): Expression => comparison(value, sign, days.start(when));
    const end = (sign: string): Expression => comparison(value, sign, days.start(when, 1));
    if (operator === '=') return guarded(value, start('>='), end('<'));
    if (operator === '!=') return guarded(value, joined('or', [start('<'), end('>=')]));
    return guarded(
      value,
      operator === '<=' ? end('<') : operator === '>' ? end('>=') : start(operator),
    );
  }
}
