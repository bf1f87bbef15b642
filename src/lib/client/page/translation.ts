/**
 * Lets Preact and Chrome's translation share a page. Chrome swaps text nodes for `<font>` elements, and
 * Preact would go on updating the nodes that are gone (preactjs/preact#948). So the originals are put
 * back while Preact draws, and the translation returns, before the next frame, wherever nothing changed.
 * Chrome translates the rest again by itself.
 */
import { options } from 'preact';

interface Translated {
  /** The children as Preact left them, and the texts that they had. */
  original: Node[];
  texts: string;
  translation: Node[];
}

const parents = new Map<Node, Translated>();
let isDrawing = false;

const isFont = ({ nodeName }: Node): boolean => nodeName === 'FONT';
const textsOf = (nodes: Node[]): string => JSON.stringify(nodes.map((node) => node.nodeValue));

/** Moves as little as it can, since a moved element loses focus. */
function setChildren(parent: Node, wanted: Node[]): void {
  for (const child of [...parent.childNodes]) if (!wanted.includes(child)) child.remove();
  wanted.forEach((node, at) => {
    if (parent.childNodes[at] !== node) parent.insertBefore(node, parent.childNodes[at] ?? null);
  });
}

function childrenBefore(parent: Node, records: MutationRecord[]): Node[] {
  const children: Node[] = [...parent.childNodes];
  for (const { target, addedNodes, removedNodes, previousSibling } of [...records].reverse()) {
    if (target !== parent) continue;
    for (const added of addedNodes) children.splice(children.indexOf(added), 1);
    children.splice(children.indexOf(previousSibling!) + 1, 0, ...removedNodes);
  }
  return children;
}

function remember(records: MutationRecord[]): void {
  for (const { target, addedNodes } of records) {
    if (parents.has(target) || isFont(target) || ![...addedNodes].some(isFont)) continue;
    if (!(target as Element).closest('astro-island, dialog')) continue;
    const original = childrenBefore(target, records);
    parents.set(target, { original, texts: '', translation: [] });
  }
}

const observer = new MutationObserver(remember);

function showTranslation(): void {
  isDrawing = false;
  for (const [parent, { original, texts, translation }] of parents) {
    const children = [...parent.childNodes];
    const isSame =
      parent.isConnected &&
      children.length === original.length &&
      children.every((child, at) => child === original[at]) &&
      textsOf(children) === texts;
    if (isSame) setChildren(parent, translation);
    else parents.delete(parent);
  }
  observer.takeRecords();
}

function showOriginal(): void {
  if (isDrawing) return;
  remember(observer.takeRecords());
  if (parents.size === 0) return;
  isDrawing = true;
  queueMicrotask(showTranslation);
  for (const [parent, known] of parents) {
    known.translation = [...parent.childNodes];
    known.texts = textsOf(known.original);
    // A node that Chrome has put inside a `<font>` is taken out of it, which spoils that translation.
    if (known.original.some(({ parentNode }) => parentNode && parentNode !== parent))
      parents.delete(parent);
    setChildren(parent, known.original);
  }
}

export function allowTranslation(): void {
  observer.observe(document.body, { childList: true, subtree: true });
  const earlier = options.vnode;
  // Preact calls this before it draws anything.
  options.vnode = (node) => {
    showOriginal();
    if (node.type === 'code' || node.type === 'pre')
      Object.assign(node.props, { translate: false });
    earlier?.(node);
  };
}
