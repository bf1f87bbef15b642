import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { reachedNames, withOnlyExports } from '../../src/lib/build/reached-exports.ts';
import { FengariSlimmer } from '../../src/lib/build/slim-fengari.ts';

const FILES = ['fengari', 'fengari-web', 'fengari-interop'].flatMap((name) =>
  readdirSync(`node_modules/${name}/src`).map((file) => `/node_modules/${name}/src/${file}`),
);

function bundle({ rename = (path) => path, rewrite = (code) => code }) {
  const slimmer = new FengariSlimmer();
  for (const path of FILES) slimmer.slim(rename(path), rewrite(readFileSync(`.${path}`, 'utf8')));
  slimmer.finish();
}

test('the pinned Fengari has all that is replaced and patched', () => {
  expect(() => bundle({})).not.toThrow();
});

test.each([
  ['a replaced file is renamed', { rename: (path) => path.replace('lualib', 'libs') }, /lualib/],
  [
    'a phrase is reworded',
    { rewrite: (code) => code.replaceAll('FENGARICONF', 'X') },
    /FENGARICONF/,
  ],
  [
    'a patched function is called directly',
    { rewrite: (code) => code.replaceAll('ldebug.luaG_traceexec(', 'trace(') },
    /luaG_traceexec/,
  ],
])('the build fails when %s', (_, change, message) => {
  expect(() => bundle(change)).toThrow(message);
});

test('an export stays if it is reached, also through another module, and goes if not', () => {
  const define = (name, body = '') =>
    `const ${name} = function() {\n  ${body}\n};\nmodule.exports.${name} = ${name};\n`;
  const inner = define('deep') + define('spare');
  const outer = `const { deep, spare } = require('./inner.js');\n${define('wanted', 'deep();')}${define('idle', 'spare();')}`;
  const kept = withOnlyExports(inner + outer, reachedNames([inner, outer], 'wanted()'));
  expect(kept.match(/(?<=exports\.)\w+/g)).toEqual(['deep', 'wanted']);
});
