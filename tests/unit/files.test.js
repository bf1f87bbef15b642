import { describe, expect, test } from 'vitest';
import { exportedFilter, writeSavedFilters } from '../../src/lib/simpletask/filter-export.ts';
import { readSavedFilters } from '../../src/lib/simpletask/saved-filters.ts';
import { checkFileSize, decodeFile } from '../../src/lib/todotxt/decode.ts';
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
    ['{\n  "A": { "SORTS": "x" \n', /line 3, column 1 \(close brace expected\)/],
    ['{ "A": {},, }', /line 1, column 11/],
    ['[]', /not an object/],
    ['{ "A": 1 }', /entry "A"/],
    [' ', /is empty/],
  ])('%j is refused', (json, cause) => {
    expect(() => readSavedFilters(json)).toThrow(cause);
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
