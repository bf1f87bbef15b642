/** Writes the query's parser. It is committed, so that the source runs without a bundler. */
import { readFileSync, writeFileSync } from 'node:fs';
import { buildParserFile } from '@lezer/generator';

const FOLDER = 'src/lib/builder/query';

export function parserFiles(): Record<string, string> {
  const { parser, terms } = buildParserFile(readFileSync(`${FOLDER}/query.grammar`, 'utf8'), {
    typeScript: true,
  });
  return { [`${FOLDER}/parser.ts`]: parser, [`${FOLDER}/parser.terms.ts`]: terms };
}

if (import.meta.main)
  for (const [file, code] of Object.entries(parserFiles())) writeFileSync(file, code);
