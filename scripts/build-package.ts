/** Bundles the engine and the command line, so that the package needs no dependencies. */
import { readFileSync, rmSync } from 'node:fs';
import { build, type BuildOptions, type Plugin } from 'esbuild';
import { FENGARI_FILE, slimFengari } from '../src/lib/build/slim-fengari.ts';

const slim: Plugin = {
  name: 'slim-fengari',
  setup: ({ onLoad }) =>
    onLoad({ filter: FENGARI_FILE }, ({ path }) => ({
      contents: slimFengari(path, readFileSync(path, 'utf8')),
    })),
};

const shared: BuildOptions = {
  bundle: true,
  format: 'esm',
  target: 'node20',
  mainFields: ['module', 'main'],
  logLevel: 'warning',
  plugins: [slim],
};

rmSync('bundle', { recursive: true, force: true });
await build({
  ...shared,
  entryPoints: ['src/lib/preview.ts'],
  outfile: 'bundle/preview.js',
  platform: 'neutral',
});
