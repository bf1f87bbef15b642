import { describe, expect, test } from 'vitest';
import {
  exportedFilter,
  writeSavedFilters,
} from '../../src/lib/engine/simpletask/filter-export.ts';
import { readSavedFilters } from '../../src/lib/engine/simpletask/saved-filters.ts';
import { checkFileSize, decodeFile } from '../../src/lib/engine/todotxt/decode.ts';
import { onSample } from '../support/running.js';
import { CLEAN, SAVED_AS, UNREADABLE } from '../support/saved-files.js';

describe('decoding', () => {
  test.each(SAVED_AS)('$name gives the clean text', ({ bytes, differs }) => {
    const { text, warning } = decodeFile(bytes);
    expect(text).toBe(CLEAN);
    expect(warning).toEqual(differs && expect.stringMatching(differs));
  });

  test('a file in two encodings keeps the accents of both', () => {
    const { text, warning } = decodeFile(
      Buffer.concat([Buffer.from('Zoë\n'), Buffer.from('Café\n', 'latin1')]),
    );
    expect(text).toBe('Zoë\nCafé\n');
    expect(warning).toMatch(/line 2/);
  });

  test('one stray byte does not spoil the rest of its line', () => {
    expect(decodeFile(Buffer.concat([Buffer.from('Café Zoë '), Buffer.from([0x80])])).text).toBe(
      'Café Zoë €',
    );
  });

  test('UTF-16 without a mark is found in a script with few Latin letters', () => {
    expect(decodeFile(Buffer.from('Купить молоко @дом\n', 'utf16le')).text).toBe(
      'Купить молоко @дом\n',
    );
  });

  test.each(UNREADABLE)('$name is refused, with the cause', ({ bytes, cause }) => {
    expect(() => decodeFile(bytes)).toThrow(cause);
  });

  test('an oversized file is refused before it is read', () => {
    expect(() => checkFileSize(60e6)).toThrow('60 MB, where the limit is 50 MB');
  });

  test('blank lines and a missing final newline leave the list as it is', () => {
    const texts = (todo) => onSample({ todo }).rows.map(({ heading, text }) => heading ?? text);
    expect(texts(`\n${CLEAN.replace('\n', '\n \n\n').trimEnd()}`)).toEqual(texts(CLEAN));
  });
});

describe('saved_filters.txt', () => {
  test.each([
    ['{\n  "A": { "SORTS": "x" \n', /line 3, column 1: the text stops where a comma/],
    ['{ "A": {},, }', /line 1, column 11/],
    ['{ "A": {}, }', /column 12: there is a comma too many/],
    ['{ "A": { "query": "x } }', /column 19: this quote is never closed/],
    ['{ 5: {} }', /needs quotes/],
    ['{ /* A', /comment is never closed/],
    ['{ A: { query: two words } }', /not “w”/],
    ['['.repeat(9999), /nested too deeply/],
    ['[]', /not an object/],
    ['```json\n{ "A": {} }\n```', /inside a code fence/],
    ['Here it is:\n~~~\n{ "A": {} }\n~~~', /inside a code fence/],
    ['{ "A": 1 }', /entry "A"/],
    [' ', /is empty/],
  ])('%j is refused', (json, cause) => {
    expect(() => readSavedFilters(json)).toThrow(cause);
  });

  test.each([
    [
      'comments and a mark',
      '\ufeff// mine\n{ # one\n "A": /* ! */ { "query": "x" } } and more',
      { query: 'x' },
    ],
    [
      'single or no quotes',
      "{ A: { query: milk, 'SORTS': 'by_prio' } }",
      { query: 'milk', SORTS: 'by_prio' },
    ],
    [
      'other separators',
      '{ A = { query => x; USE_SCRIPT: TRUE } }',
      { query: 'x', USE_SCRIPT: true },
    ],
    [
      'a raw line break and an odd escape',
      '{ A: { LUASCRIPT: "a\nb\\%" } }',
      { LUASCRIPT: 'a\nb%' },
    ],
    [
      'numbers as names',
      '{ A: { CONTEXTS: 1.0, PROJECTS: 010, query: 0x1F } }',
      { CONTEXTS: '1.0', PROJECTS: '8', query: '31' },
    ],
  ])('with %s it opens as on Android', (_, text, filter) => {
    expect(readSavedFilters(text)).toEqual([['A', filter]]);
  });

  test('every filter and unknown key survives import and export', () => {
    const json =
      '{ "__proto__": { "future": { "a": [1] }, "SORTS": "-!by_new\\nby_prio" }, "B": { "TITLE": "Old" } }';
    const exported = readSavedFilters(writeSavedFilters(readSavedFilters(json)));
    expect(exported).toMatchObject([
      [
        '__proto__',
        {
          future: { a: [1] },
          SORTS: expect.stringMatching(/^-!by_new\n\+!by_prio\n\+!file_order\n/),
        },
      ],
      ['B', { TITLE: 'Old' }],
    ]);
  });

  test.each(['', 'by_due_date', '-!by_project\n-!file_order', 'completed\nin_future\nby_prio'])(
    'spelling out the sort %j changes no row',
    (SORTS) => {
      const filter = exportedFilter({ SORTS });
      expect(filter.SORTS.split('\n')).toHaveLength(12);
      expect(onSample({ filter }).rows).toEqual(onSample({ filter: { SORTS } }).rows);
    },
  );
});
