import { createHash } from 'node:crypto';
import { attribute, type Page } from './site-files.ts';

/**
 * Allows no other origin, and no inline script but the page's own. In a meta tag, because a static
 * host may send no headers. Search needs WebAssembly, and the editor sets styles.
 */
export function withContentSecurity({ html, elements }: Page): string {
  const hashes = elements
    .filter((element) => element.tagName === 'script' && !attribute(element, 'src'))
    .map(
      ({ childNodes: [text] }) =>
        `'sha256-${createHash('sha256')
          .update(text && 'value' in text ? text.value : '')
          .digest('base64')}'`,
    );
  const policy = [
    "default-src 'self'",
    `script-src 'self' 'wasm-unsafe-eval' ${[...new Set(hashes)].join(' ')}`,
    "style-src 'self' 'unsafe-inline'",
    "img-src 'self' data:",
    "object-src 'none'",
    "base-uri 'none'",
    "form-action 'self'",
  ].join('; ');
  return html.replace(
    /<meta charset[^>]*>/,
    `$&<meta http-equiv="Content-Security-Policy" content="${policy}">`,
  );
}
