/** A path from the site's root, under the base that the site was built for. */
export const siteUrl = (path: string): string =>
  `${import.meta.env.BASE_URL.replace(/\/$/, '')}/${path.replace(/^\//, '')}`;
