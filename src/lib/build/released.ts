/** What earlier releases let a reader link to or edit must still be in the site. */
import { readFileSync } from 'node:fs';
import { pageOfFile } from './moved-sections.ts';
import { attribute, type Element, type Pages } from './site-files.ts';

type Released = Record<string, { sections: string[]; blocks: string[] }>;

export const RELEASED_FILE = 'src/content/released.json';

export const readReleased = (): Released =>
  JSON.parse(readFileSync(RELEASED_FILE, 'utf8')) as Released;

/** The id of a heading or an exercise. Starlight's own headings are in the frame of the page. */
function sectionId(element: Element): string[] {
  const id = attribute(element, 'id') ?? '';
  const isSection = /^h[2-4]$/.test(element.tagName) || id.startsWith('exercise-');
  return isSection && id && !id.startsWith('starlight') ? [id] : [];
}

/** Removes nothing, so the result covers every release so far. */
export function withRelease(earlier: Released, pages: Pages): Released {
  const released = structuredClone(earlier);
  function add(page: string, part: 'sections' | 'blocks', ids: string[]): void {
    const entry = (released[page] ??= { sections: [], blocks: [] });
    entry[part] = [...new Set([...entry[part], ...ids])].sort();
  }
  for (const [file, { elements }] of pages) {
    add(pageOfFile(file), 'sections', elements.flatMap(sectionId));
    for (const element of elements) {
      const [page, id] = attribute(element, 'data-edit')?.split('#') ?? [];
      if (id) add(page, 'blocks', [id]);
    }
  }
  return released;
}

export function lostSinceRelease(pages: Pages, moves: Map<string, string>): string[] {
  const released = readReleased();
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
