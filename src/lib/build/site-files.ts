import { readdirSync, readFileSync } from 'node:fs';
import { join, sep } from 'node:path';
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

/** Parsing is slow, and every check of the site needs the elements. */
export interface Page {
  html: string;
  elements: Element[];
}

/** By the path of the HTML file. */
export type Pages = Map<string, Page>;

export function parsePage(html: string): Page {
  const nodes: DefaultTreeAdapterTypes.Node[] = [parse(html)];
  for (const node of nodes) if ('childNodes' in node) nodes.push(...node.childNodes);
  return { html, elements: nodes.filter((node) => 'tagName' in node) };
}

export const readPages = (folder: string, files: string[]): Pages =>
  new Map(
    files
      .filter((file) => file.endsWith('.html'))
      .map((file) => [file, parsePage(readFileSync(join(folder, file), 'utf8'))]),
  );

export const attribute = (element: Element, name: string): string | undefined =>
  element.attrs.find((candidate) => candidate.name === name)?.value;
