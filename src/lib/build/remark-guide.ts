/** Turns `lua` fences into live blocks, imports the components that a page uses, and puts links under the base. */
import { existsSync } from 'node:fs';
import { relative, resolve, sep } from 'node:path';
import type { Root, RootContent } from 'mdast';
import { visit } from 'unist-util-visit';
import { findFences } from './fences.ts';

const componentFile = (name: string): string =>
  resolve(`src/components/mdx/${name}.astro`).replaceAll(sep, '/');

function importOf(name: string): RootContent {
  const source = componentFile(name);
  const declaration = {
    type: 'ImportDeclaration',
    specifiers: [{ type: 'ImportDefaultSpecifier', local: { type: 'Identifier', name } }],
    source: { type: 'Literal', value: source, raw: JSON.stringify(source) },
    attributes: [],
  };
  return {
    type: 'mdxjsEsm',
    value: '',
    data: { estree: { type: 'Program', sourceType: 'module', body: [declaration] } },
  } as RootContent;
}

export function remarkGuide({ base }: { base: string }) {
  return (tree: Root, { path }: { path: string }): void => {
    const file = relative('.', path).replaceAll(sep, '/');
    const page = file
      .replace(/^src\/content\/docs\/|(?:index)?\.mdx?$/g, '')
      .replace(/[^/]$/, '$&/');

    for (const { parent, nodes, ...fence } of findFences(tree, file)) {
      const attribute = {
        type: 'mdxJsxAttribute',
        name: 'fence',
        value: encodeURIComponent(JSON.stringify({ ...fence, page })),
      } as const;
      parent.children.splice(parent.children.indexOf(nodes[0]), nodes.length, {
        type: 'mdxJsxFlowElement',
        name: 'Fence',
        attributes: [attribute],
        children: [],
      });
    }

    const used = new Set<string>();
    visit(tree, (node) => {
      if (node.type === 'mdxJsxFlowElement' && node.name && existsSync(componentFile(node.name)))
        used.add(node.name);
      if ((node.type === 'link' || node.type === 'definition') && /^\/(?!\/)/.test(node.url))
        node.url = base.replace(/\/$/, '') + node.url;
    });
    tree.children.unshift(...[...used].map(importOf));
  };
}
