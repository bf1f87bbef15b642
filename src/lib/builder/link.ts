/** A view in a link's fragment: `#v1=` or `#v2=`, then its JSON. It is short, so it is not compressed. */
import { compact, isView, NEWEST_VERSION, versionOf, type View } from './view.ts';

/** Chat apps end a link at a bracket or a star. */
const encoded = (text: string): string =>
  encodeURIComponent(text).replace(
    /[!'()*~]/g,
    (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`,
  );

/** Relative to the site's root. */
export const builderPath = (view: View): string =>
  `builder/#v${versionOf(view)}=${encoded(JSON.stringify(compact(view)))}`;

/** Undefined for a fragment that is no link to a view. Throws an error whose message is for the reader. */
export function viewInLink(hash: string): View | undefined {
  const [, version, text] = /^#v(\d+)=?(.*)$/s.exec(hash) ?? [];
  if (!version) return undefined;
  if (Number(version) > NEWEST_VERSION)
    throw new Error(
      'This link was made by a newer version of the guide. Reload the page, and try it again.',
    );
  try {
    const view: unknown = JSON.parse(decodeURIComponent(text));
    if (isView(view)) return view;
  } catch {
    // The same words serve for text that is no JSON and for JSON that is no view.
  }
  throw new Error(
    'This link is not complete, or it is damaged. Copy the whole link, and try again.',
  );
}
