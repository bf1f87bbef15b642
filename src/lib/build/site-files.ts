import { readdirSync } from 'node:fs';
import { sep } from 'node:path';
import { parse, type DefaultTreeAdapterTypes } from 'parse5';

export type Element = DefaultTreeAdapterTypes.Element;

/** Every file under a folder, as a path from it with forward slashes. */
export const filesIn = (folder: string): string[] =>
  readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) =>
      `${entry.parentPath}/${entry.name}`
        .slice(folder.length)
        .replaceAll(sep, '/')
        .replace(/^\/+/, ''),
    );

export function elementsOf(html: string): Element[] {
  const nodes: DefaultTreeAdapterTypes.Node[] = [parse(html)];
  for (const node of nodes) if ('childNodes' in node) nodes.push(...node.childNodes);
  return nodes.filter((node) => 'tagName' in node);
}

export const attribute = (element: Element, name: string): string | undefined =>
  element.attrs.find((candidate) => candidate.name === name)?.value;
