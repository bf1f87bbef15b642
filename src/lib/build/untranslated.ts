/** Marks what a browser's translation must leave alone in the built pages. */
import { options } from 'preact';

const CODE_TAG = /<(?:code|pre|kbd|samp)(?=[\s>])(?![^<>]*\stranslate=)/g;

export const withUntranslatedCode = (html: string): string =>
  html.replace(CODE_TAG, '$& translate="no"');

// Preact needs `translate={false}` in a browser, but leaves a false attribute out of HTML.
const earlier = options.vnode;
options.vnode = (node) => {
  const props = node.props as { translate?: unknown };
  if (typeof node.type === 'string' && props.translate === false) props.translate = 'no';
  earlier?.(node);
};
