import { unified } from '@astrojs/markdown-remark';
import preact from '@astrojs/preact';
import starlight from '@astrojs/starlight';
import { defineConfig, passthroughImageService } from 'astro/config';
import { TARGETS } from './src/lib/build/browser-floor.ts';
import { readCourse } from './src/lib/build/course.ts';
import { engineParts } from './src/lib/build/engine-parts.ts';
import { finishSite } from './src/lib/build/finish-site.ts';
import { remarkGuide } from './src/lib/build/remark-guide.ts';
import { FENGARI_FILE, FengariSlimmer } from './src/lib/build/slim-fengari.ts';

// The one deployment setting: the address that the site is served at, with its sub-path if any.
const address = new URL(process.env.SITE_URL || '/', 'http://localhost:4321');
const base = address.pathname.replace(/\/?$/, '/');

/** @returns {import('vite').Plugin} */
const slim = (slimmer = new FengariSlimmer()) => ({
  name: 'slim-fengari',
  enforce: 'pre',
  transform: (code, id) =>
    FENGARI_FILE.test(id) ? { code: slimmer.slim(id, code), map: null } : null,
  buildEnd: (failure) => void (failure ?? slimmer.finish()),
});

export default defineConfig({
  site: address.origin,
  base,
  trailingSlash: 'always',
  prefetch: false,
  image: { service: passthroughImageService() },
  markdown: { processor: unified({ remarkPlugins: [[remarkGuide, { base }]] }) },
  vite: {
    build: { target: TARGETS, cssTarget: TARGETS },
    environments: { client: { build: { target: TARGETS } } },
    // @ts-expect-error -- only CommonJS can be split and still become plain scripts
    worker: { format: 'cjs', plugins: () => [slim(), engineParts()] },
  },
  integrations: [
    starlight({
      title: 'Simpletask Lua Guide',
      description:
        'Learn to script the Simpletask todo.txt app in Lua, with examples that run as they would on the phone.',
      logo: { src: './public/favicon.svg', alt: '' },
      // The keyboard then shortens the page, so what is fixed to its foot stays in sight.
      head: [
        {
          tag: 'meta',
          attrs: {
            name: 'viewport',
            content: 'width=device-width, initial-scale=1, interactive-widget=resizes-content',
          },
        },
      ],
      customCss: ['./src/styles/index.css'],
      expressiveCode: {
        themes: ['github-dark-default', 'github-light-default'],
        useStarlightUiThemeColors: false,
        defaultProps: { wrap: true },
      },
      components: {
        Banner: './src/components/site/Banner.astro',
        Head: './src/components/site/Head.astro',
        Footer: './src/components/site/Footer.astro',
        Hero: './src/components/site/Hero.astro',
        MarkdownContent: './src/components/site/MarkdownContent.astro',
        PageTitle: './src/components/site/PageTitle.astro',
        Search: './src/components/site/Search.astro',
        ThemeProvider: './src/components/site/ThemeProvider.astro',
        ThemeSelect: './src/components/site/ThemeSelect.astro',
      },
      routeMiddleware: './src/lib/build/route-data.ts',
      disable404Route: true,
      sidebar: [
        { label: 'Build a filter', link: '/builder/' },
        { label: 'Fix a script', link: '/fix/' },
        { label: 'Take a recipe', link: '/recipes/' },
        {
          label: 'Learn Lua',
          collapsed: true,
          items: readCourse().map(({ number, title, lessons }) => ({
            label: `${number}. ${title}`,
            collapsed: true,
            items: lessons.map(({ page, title }) => ({ label: title, slug: page.slice(0, -1) })),
          })),
        },
        { label: 'Playground', link: '/playground/' },
        { label: 'Reference', items: [{ autogenerate: { directory: 'reference' } }, 'about'] },
      ],
    }),
    preact(),
    finishSite(base),
  ],
});
