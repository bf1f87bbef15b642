import { expect, test } from 'vitest';
import { preview } from '../../src/lib/preview.ts';
import { BLIND_CASES } from '../support/blind.js';
import { RECORDED } from '../support/recorded.js';
import { casesIn } from './fix-cases.js';

/** A lookup or a call. A single word or sign may name what is missing, such as `end` or `%m`. */
const EXPRESSION = /^[a-z_]\w*(?:[.:][a-z_]|[[(])/i;
/** Lua's own functions are named in full, however the script calls them. */
const LIBRARY_FUNCTION = /^(?:string|os|math|table)\.\w+$/;

const flattened = (code) => code.replace(/\s+/g, ' ').replaceAll('`', "'");

test('a cause quotes only code that the reader wrote', () => {
  const mistakes = [...RECORDED, ...BLIND_CASES].filter(
    ({ advice, expect: recorded }) => /expected|noticed/.test(advice) || recorded?.error,
  );
  const written = ['sets', 'dates', 'logic', 'invented', 'values', 'speech'].flatMap(casesIn);
  const strangers = [...mistakes, ...written].flatMap(({ name, input }) => {
    const { script, config, filter, todo } = input;
    const own = flattened([script, config, filter?.LUASCRIPT, todo].join('\n'));
    return preview(input)
      .problems.flatMap(({ explanation }) => explanation.cause.match(/`[^`]*`/g) ?? [])
      .map((quoted) => quoted.slice(1, -1).replace(/…$/, ''))
      .filter((code) => EXPRESSION.test(code) && !LIBRARY_FUNCTION.test(code))
      .filter((code) => !own.includes(code))
      .map((code) => `${name}: ${code}`);
  });
  expect(mistakes.length).toBeGreaterThan(400);
  expect(strangers).toEqual([]);
});
