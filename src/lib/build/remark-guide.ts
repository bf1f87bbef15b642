/** Turns `lua` fences into live blocks, imports the components that a page uses, and puts links under the base. */
import { existsSync } from 'node:fs';
import { relative, resolve, sep } from 'node:path';
import type { Root, RootContent } from 'mdast';
import { visit } from 'unist-util-visit';
import { homePageOf } from './course.ts';
import { findFences } from './fences.ts';
import { linkTerms } from './glossary.ts';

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

const element = (
  name: string,
  props: Record<string, string>,
  children: RootContent[] = [],
): RootContent =>
  ({
    type: 'mdxJsxFlowElement',
    name,
    attributes: Object.entries(props).map(([name, value]) => ({
      type: 'mdxJsxAttribute',
      name,
      value,
    })),
    children,
  }) as RootContent;

export function remarkGuide({ base }: { base: string }) {
  return (tree: Root, { path }: { path: string }): void => {
    const file = relative('.', path).replaceAll(sep, '/');
    const page = file
      .replace(/^src\/content\/docs\/|(?:index)?\.mdx?$/g, '')
      .replace(/[^/]$/, '$&/');

    for (const { parent, nodes, isRepair, from, ...fence } of findFences(tree, file)) {
      const home = from ?? homePageOf(page);
      const block = element('Fence', {
        fence: encodeURIComponent(JSON.stringify({ ...fence, page: home })),
      });
      const at = parent.children.indexOf(nodes[0]);
      parent.children.splice(at, nodes.length, block);
      if (isRepair)
        parent.children.splice(
          at - 1,
          2,
          element('Repair', { name: `pair-${fence.id}` }, [parent.children[at - 1], block]),
        );
    }
    if (page.startsWith('learn/')) linkTerms(tree);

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
