import { attribute, elementsOf } from './site-files.ts';

/** A fragment such as `#v1=…` is read by the page's script, and names no anchor. */
const HOLDS_DATA = /^#v\d+=/;

/** Links within the site that lead to no file or no anchor. `pages` maps each HTML file to its text. */
export function brokenLinks(files: string[], pages: Map<string, string>, base: string): string[] {
  const origin = 'https://site.invalid';
  const elements = new Map([...pages].map(([file, html]) => [file, elementsOf(html)]));
  const anchors = new Map(
    [...elements].map(([file, all]) => [
      file,
      new Set(all.map((element) => attribute(element, 'id'))),
    ]),
  );

  return [...elements].flatMap(([file, all]) =>
    all.flatMap((element) => {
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
