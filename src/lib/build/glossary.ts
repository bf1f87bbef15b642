/** Reads src/content/glossary.yaml, and links each term's first use in a lesson to its entry. */
import { readFileSync } from 'node:fs';
import type { Link, PhrasingContent, Root } from 'mdast';
import { SKIP, visit } from 'unist-util-visit';
import { parse } from 'yaml';
import { z } from 'zod';

const schema = z.array(
  z.strictObject({
    term: z.string(),
    /** Other spellings. A plural in -s needs none. */
    also: z.array(z.string()).default([]),
    meaning: z.string(),
    /** The address of the chapter or section that explains it. */
    taught: z.string(),
    /** An everyday word too, so it is linked only where it is bold. */
    everyday: z.boolean().default(false),
  }),
);

export type Term = z.output<typeof schema>[number] & { id: string; sign: RegExp };

export const readGlossary = (): Term[] =>
  schema.parse(parse(readFileSync('src/content/glossary.yaml', 'utf8'))).map((entry) => ({
    ...entry,
    id: entry.term.toLowerCase().replace(/\W+/g, '-'),
    sign: new RegExp(`(?<![\\w-])(?:${[entry.term, ...entry.also].join('|')})s?(?![\\w-])`, 'i'),
  }));

export function linkTerms(tree: Root): void {
  // The longest first, so that "Lua config" is not taken for "Lua".
  const waiting = new Set(readGlossary().sort((a, b) => b.term.length - a.term.length));
  visit(tree, (node, index = 0, parent) => {
    if (['heading', 'link', 'table'].includes(node.type)) return SKIP;
    if (node.type !== 'text' || !parent) return undefined;
    for (const term of waiting) {
      const found = (!term.everyday || parent.type === 'strong') && term.sign.exec(node.value);
      if (!found || (term.everyday && found[0] !== node.value)) continue;
      waiting.delete(term);
      const link: Link = {
        type: 'link',
        url: `/reference/glossary/#${term.id}`,
        data: { hProperties: { className: ['glossed'] } },
        children: [{ type: 'text', value: found[0] }],
      };
      const pieces: PhrasingContent[] = [
        { type: 'text', value: node.value.slice(0, found.index) },
        link,
        { type: 'text', value: node.value.slice(found.index + found[0].length) },
      ];
      parent.children.splice(index, 1, ...pieces);
      return index;
    }
    return undefined;
  });
}
