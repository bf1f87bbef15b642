/** The licences of other people's code and fonts in dist/ and bundle/. */
import { existsSync, readdirSync, readFileSync } from 'node:fs';

/** Bundled whole, along with what they depend on. */
const LIBRARIES = [
  '@codemirror/autocomplete',
  '@codemirror/commands',
  '@codemirror/legacy-modes',
  '@fontsource-variable/fraunces',
  '@tanstack/virtual-core',
  'fastest-levenshtein',
  'fflate',
  'idb-keyval',
  '@lezer/lr',
  'luaparse',
  'minisearch',
  'preact',
  'sirv',
  'workbox-precaching',
];

/** Only some of their own code is shipped, and none of their dependencies'. */
const IN_PART = [
  '@astrojs/preact',
  '@astrojs/starlight',
  '@expressive-code/core',
  'astro',
  'fengari',
  'fengari-web',
  'pagefind',
  'workbox-window',
];

interface Manifest {
  version: string;
  license: string;
  author?: string | { name: string };
  dependencies?: Record<string, string>;
}

const manifestOf = (name: string): Manifest =>
  JSON.parse(readFileSync(`node_modules/${name}/package.json`, 'utf8')) as Manifest;

function licenceOf(name: string): string {
  const folder = `node_modules/${name}`;
  const texts = readdirSync(folder, {
    recursive: existsSync(`${folder}/LICENSE/LICENSE`),
    withFileTypes: true,
  })
    .filter((entry) => entry.isFile() && /^(?:licen[cs]e|notice)/i.test(entry.name))
    .map((entry) => readFileSync(`${entry.parentPath}/${entry.name}`, 'utf8').trim());
  const { version, license, author } = manifestOf(name);
  const credit = `By ${typeof author === 'string' ? author : author?.name}. The package has no licence file of its own.`;
  return `${name} ${version} (${license})\n\n${texts.join('\n\n') || credit}`;
}

export function thirdPartyNotices(): string {
  const names = new Set(LIBRARIES);
  for (const name of names)
    for (const dependency of Object.keys(manifestOf(name).dependencies ?? {}))
      names.add(dependency);
  const sections = [...names, ...IN_PART].sort().map(licenceOf);
  return `${['The Simpletask Lua Guide includes the following work by others.', ...sections].join(`\n\n${'-'.repeat(72)}\n\n`)}\n`;
}
