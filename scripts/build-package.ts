/** Bundles the engine and the command line into bundle/, so that the package needs no dependencies. */
import { execFileSync } from 'node:child_process';
import { readFileSync, rmSync } from 'node:fs';
import { build, type Plugin } from 'esbuild';
import { FENGARI_FILE, FengariSlimmer } from '../src/lib/build/slim-fengari.ts';

const slimmer = new FengariSlimmer();
const slim: Plugin = {
  name: 'slim-fengari',
  setup: ({ onLoad }) =>
    onLoad({ filter: FENGARI_FILE }, ({ path }) => ({
      contents: slimmer.slim(path, readFileSync(path, 'utf8')),
    })),
};

rmSync('bundle', { recursive: true, force: true });
await build({
  entryPoints: ['src/lib/preview.ts', 'src/lib/cli/cli.ts', 'src/lib/cli/preview-worker.ts'],
  entryNames: '[name]',
  outdir: 'bundle',
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  mainFields: ['module', 'main'],
  plugins: [slim],
});
slimmer.finish();
execFileSync(
  process.execPath,
  [
    'node_modules/dts-bundle-generator/dist/bin/dts-bundle-generator.js',
    '--silent',
    '--no-banner',
    '--no-check',
    '--project',
    'tsconfig.json',
    '-o',
    'bundle/preview.d.ts',
    'src/lib/preview.ts',
  ],
  { stdio: 'inherit' },
);
