/**
 * A section's lasting address is its chapter's first page and its anchor, whichever lesson holds it.
 * Links in the site are pointed straight at the lesson, and the first page sends other visitors on.
 */
import { homePageOf } from './course.ts';
import { attribute, type Pages } from './site-files.ts';

/** From a lasting address to the page that holds the section. */
type Moves = Map<string, string>;

export const pageOfFile = (file: string): string => file.replace(/index\.html$/, '');

export function findMoves(pages: Pages): Moves {
  const moves: Moves = new Map();
  const inPlace = new Set<string>();
  for (const [file, { elements }] of pages) {
    const page = pageOfFile(file);
    if (!/^(?:learn|reference)\//.test(page)) continue;
    for (const element of elements) {
      const id = attribute(element, 'id');
      const was = attribute(element, 'data-was');
      if (!id) continue;
      inPlace.add(`${page}#${id}`);
      if (was) moves.set(`${was}#${id}`, page);
      else if (/^h[2-4]$/.test(element.tagName) && !moves.has(`${homePageOf(page)}#${id}`))
        moves.set(`${homePageOf(page)}#${id}`, page);
    }
  }
  return new Map([...moves].filter(([address]) => !inPlace.has(address)));
}

export function withMoves(file: string, html: string, moves: Moves, base: string): string {
  const page = pageOfFile(file);
  const linked = html.replace(/ href="([^"#]*)#([^"]+)"/g, (link, path: string, id: string) => {
    const to = moves.get(`${path ? path.slice(base.length) : homePageOf(page)}#${id}`);
    return to && (path || !html.includes(` id="${id}"`)) ? ` href="${base}${to}#${id}"` : link;
  });
  const away = [...moves].flatMap(([address, to]) =>
    address.startsWith(`${page}#`) ? [[address.slice(page.length), base + to]] : [],
  );
  if (away.length === 0) return linked;
  const script = `{const moved=${JSON.stringify(Object.fromEntries(away))},follow=()=>{const to=moved[decodeURIComponent(location.hash)];if(to)location.replace(to+location.hash)};follow();addEventListener("hashchange",follow)}`;
  return linked.replace('</head>', () => `<script>${script}</script></head>`);
}
