import { randomBytes } from 'node:crypto';
import { deflateSync } from 'node:zlib';
import { expect, onTestFinished, test, vi } from 'vitest';
import { fromFragment, toFragment } from '../../src/lib/client/storage/share-link.ts';
import { V1_LINK } from '../support/version-1.js';

const packed = (json) => `#v1=${deflateSync(json).toString('base64url')}`;

test('a link gives back what went in', async () => {
  const shared = {
    name: 'Zoë 🔥',
    script: 'print("a")\n',
    filter: { HIDEHIDDEN: true, other: [1] },
    todo: 'x',
    add: ['y'],
  };
  expect(await fromFragment(await toFragment(shared))).toEqual(shared);
});

test('a version 1 link opens', async () => {
  expect(await fromFragment(V1_LINK.fragment)).toEqual(V1_LINK.content);
});

test('a link that is cut off anywhere says so', async () => {
  const { fragment } = V1_LINK;
  for (let length = 2; length < fragment.length; length++)
    await expect(fromFragment(fragment.slice(0, length))).rejects.toThrow(/cut off/);
});

test.each([
  [packed(`{"script":"${'a'.repeat(50e6)}"}`), /too large to open/],
  [`#v1=${'A'.repeat(300_000)}`, /too large to open/],
  [packed('{"script":5}'), /damaged/],
  [packed('"text"'), /damaged/],
  ['#v2=abc', /newer version/],
])('a bad link is refused (%#)', async (fragment, cause) => {
  await expect(fromFragment(fragment)).rejects.toThrow(cause);
});

test('no link is made that could not be opened', async () => {
  await expect(toFragment({ todo: randomBytes(200_000).toString('hex') })).rejects.toThrow(
    /too large for a link/,
  );
});

test('without compression streams, no damaged link opens as something else', async () => {
  vi.stubGlobal('DecompressionStream', undefined);
  onTestFinished(() => vi.unstubAllGlobals());
  const long = { todo: randomBytes(9000).toString('hex') };
  expect(await fromFragment(await toFragment(long))).toEqual(long);
  expect(await fromFragment(V1_LINK.fragment)).toEqual(V1_LINK.content);

  const whole = Buffer.from(V1_LINK.fragment.slice('#v1='.length), 'base64url');
  const damaged = [...whole.keys()].flatMap((at) => [
    whole.subarray(0, at),
    whole.map((byte, index) => (index === at ? byte ^ 1 : byte)),
  ]);
  for (const bytes of damaged)
    await expect(fromFragment(`#v1=${Buffer.from(bytes).toString('base64url')}`)).rejects.toThrow(
      'cut off or damaged',
    );
});
