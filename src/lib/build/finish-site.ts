/** The last steps of a build, after Starlight has made the search index. */
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { AstroIntegration } from 'astro';
import { generateSW } from 'workbox-build';
import { TARGETS, tooNewInScript, tooNewInStyles } from './browser-floor.ts';
import { withContentSecurity } from './content-security.ts';
import { brokenLinks } from './links.ts';
import { findMoves, withMoves } from './moved-sections.ts';
import { OFFLINE_ROUTES } from './offline-routes.ts';
import { lostSinceRelease } from './released.ts';
import { finishSearchFiles } from './search-files.ts';
import { filesIn, parsePage, readPages, type Pages } from './site-files.ts';
import { withUntranslatedCode } from './untranslated.ts';

function belowTheFloor(folder: string, files: string[], pages: Pages): string[] {
  const inline = [...pages].flatMap(([file, { html }]) =>
    [...html.matchAll(/<style>(.*?)<\/style>/gs)].map(([, css]) => [css, file] as const),
  );
  const text = (file: string): string => readFileSync(join(folder, file), 'utf8');
  const found: [string, string[]][] = [
    ...[...new Map(inline)].map(([css, file]): [string, string[]] => [file, tooNewInStyles(css)]),
    ...[...files, 'sw.js'].map((file): [string, string[]] => [
      file,
      file.endsWith('.css')
        ? tooNewInStyles(text(file))
        : file.endsWith('.js')
          ? tooNewInScript(text(file))
          : [],
    ]),
  ];
  return found.flatMap(([file, faults]) =>
    faults.map((fault) => `${file} is too new for ${TARGETS.join(' or ')}: ${fault}`),
  );
}

export const finishSite = (base: string): AstroIntegration => ({
  name: 'finish-site',
  hooks: {
    async 'astro:build:done'({ dir }) {
      const folder = fileURLToPath(dir);
      finishSearchFiles(folder);

      const files = filesIn(folder);
      const pages = readPages(folder, files);
      const moves = findMoves(pages);
      for (const [file, page] of pages) {
        const html = withUntranslatedCode(withMoves(file, page.html, moves, base));
        const moved = html === page.html ? page : parsePage(html);
        pages.set(file, moved);
        writeFileSync(join(folder, file), withContentSecurity(moved));
      }

      const { warnings } = await generateSW({
        globDirectory: folder,
        globPatterns: ['**/*'],
        globIgnores: ['sitemap*.xml'],
        swDest: join(folder, 'sw.js'),
        cacheId: 'simpletask-lua-guide',
        // Pagefind adds a query to its requests.
        ignoreURLParametersMatching: [/.*/],
        dontCacheBustURLsMatching: /^_astro\//,
        cleanupOutdatedCaches: true,
        runtimeCaching: OFFLINE_ROUTES,
        clientsClaim: true,
        inlineWorkboxRuntime: true,
        sourcemap: false,
      });
      const faults = [
        ...warnings,
        ...brokenLinks(files, pages, base),
        ...lostSinceRelease(pages, moves),
        ...belowTheFloor(folder, files, pages),
      ];
      if (faults.length > 0) throw new Error(faults.join('\n'));
    },
  },
});
