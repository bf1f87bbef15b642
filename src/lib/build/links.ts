import { attribute, type Pages } from './site-files.ts';

/** A fragment such as `#v1=…` is read by the page's script, and names no anchor. */
const HOLDS_DATA = /^#v\d+=/;

/** Links within the site that lead to no file or no anchor. */
export function brokenLinks(files: string[], pages: Pages, base: string): string[] {
  const origin = 'https://site.invalid';
  const anchors = new Map(
    [...pages].map(([file, { elements }]) => [
      file,
      new Set(elements.map((element) => attribute(element, 'id'))),
    ]),
  );

  return [...pages].flatMap(([file, { elements }]) =>
    elements.flatMap((element) => {
      const link = attribute(element, 'href') ?? attribute(element, 'src');
      const url = link === undefined ? undefined : new URL(link, origin + base + file);
      if (url?.origin !== origin) return [];
      const target = decodeURIComponent(url.pathname)
        .slice(base.length)
        .replace(/(^|\/)$/, '$1index.html');
      const isThere =
        url.pathname.startsWith(base) &&
        files.includes(target) &&
        (!url.hash ||
          HOLDS_DATA.test(url.hash) ||
          anchors.get(target)?.has(decodeURIComponent(url.hash.slice(1))));
      return isThere ? [] : [`${file}: broken link to ${link}`];
    }),
  );
}
