/** What earlier releases let a reader link to or edit must still be in the site. */
import { readFileSync } from 'node:fs';
import { pageOfFile } from './moved-sections.ts';
import { attribute, type Pages } from './site-files.ts';

type Released = Record<string, { sections: string[]; blocks: string[] }>;

export function lostSinceRelease(pages: Pages, moves: Map<string, string>): string[] {
  const released = JSON.parse(readFileSync('src/content/released.json', 'utf8')) as Released;
  const addresses = new Set(moves.keys());
  const editKeys: string[] = [];
  for (const [file, { elements }] of pages) {
    addresses.add(pageOfFile(file));
    for (const element of elements) {
      addresses.add(`${pageOfFile(file)}#${attribute(element, 'id')}`);
      editKeys.push(attribute(element, 'data-edit') ?? '');
    }
  }
  const keys = editKeys.filter(Boolean);
  return [
    ...Object.entries(released).flatMap(([page, { sections, blocks }]) => [
      ...[page, ...sections.map((id) => `${page}#${id}`)]
        .filter((address) => !addresses.has(address))
        .map(
          (address) =>
            `The released address ${address} leads nowhere. See <Was> in docs/writing.md.`,
        ),
      ...blocks
        .filter((id) => !keys.includes(`${page}#${id}`))
        .map((id) => `The released block ${page}#${id} is gone. See id= in docs/writing.md.`),
    ]),
    ...keys
      .filter((key, index) => keys.indexOf(key) < index)
      .map((key) => `Two blocks would share the edits of ${key}. Give one an id=.`),
  ];
}
