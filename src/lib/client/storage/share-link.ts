/** A workspace in a link's fragment: `#v1=`, then JSON, deflated and in URL-safe base64. */
import { isRecord } from '../../engine/is-record.ts';
import { megabytes } from '../../engine/limits.ts';
import type { PreviewInput } from '../../preview.ts';
import { isAppSettings } from '../../engine/simpletask/app-settings.ts';

export interface Shared extends Partial<PreviewInput> {
  name?: string;
}

type Stream = ReadableWritablePair<Uint8Array<ArrayBuffer>, BufferSource>;

const VERSION = 1;
const SHARE_LIMITS = { linkCharacters: 200_000, unpackedBytes: 2_000_000 };
const CUT_OFF = 'This link is cut off or damaged. Ask for the link again, and copy the whole link.';
/** Small, because each piece may unpack to a thousand times its size before the cap is checked. */
const PIECE_BYTES = 512;

export const isShareFragment = (hash: string): boolean => /^#v(?:\d|$)/.test(hash);

/** Firefox has streams for this only from 113, so there a library stands in, loaded when it is needed. */
async function streamFor(job: 'pack' | 'unpack'): Promise<Stream> {
  if (typeof DecompressionStream !== 'undefined' && typeof CompressionStream !== 'undefined')
    return job === 'pack' ? new CompressionStream('deflate') : new DecompressionStream('deflate');
  const { zlibStream } = await import('./zlib-stream.ts').catch((cause: unknown) => {
    throw new Error(
      'The code for links did not load. Check your connection, then reload the page.',
      { cause },
    );
  });
  return zlibStream(job);
}

async function transform(
  bytes: Uint8Array<ArrayBuffer>,
  through: Stream,
): Promise<Blob | undefined> {
  let offset = 0;
  const source = new ReadableStream<BufferSource>({
    pull: (controller) =>
      offset < bytes.length
        ? controller.enqueue(bytes.subarray(offset, (offset += PIECE_BYTES)))
        : controller.close(),
  });
  const reader = source.pipeThrough(through).getReader();
  const pieces: BlobPart[] = [];
  let size = 0;
  for (let piece = await reader.read(); !piece.done; piece = await reader.read()) {
    if ((size += piece.value.length) > SHARE_LIMITS.unpackedBytes)
      return reader.cancel().then(() => undefined);
    pieces.push(piece.value);
  }
  return new Blob(pieces);
}

export async function toFragment(shared: Shared): Promise<string> {
  const json = new TextEncoder().encode(JSON.stringify(shared));
  const packed =
    json.length <= SHARE_LIMITS.unpackedBytes
      ? await transform(json, await streamFor('pack'))
      : undefined;
  const binary =
    packed &&
    Array.from(new Uint8Array(await packed.arrayBuffer()), (byte) =>
      String.fromCharCode(byte),
    ).join('');
  const text = binary && btoa(binary).replaceAll('+', '-').replaceAll('/', '_').replace(/=+$/, '');
  if (!text || text.length > SHARE_LIMITS.linkCharacters)
    throw new Error('This is too large for a link. Share it without the tasks, or send the files.');
  return `#v${VERSION}=${text}`;
}

function validated(content: unknown): Shared {
  if (!isRecord(content)) throw new Error(CUT_OFF);
  const { name, script, config, todo, now, timeZone, filter, add, app } = content;
  const texts = { name, script, config, todo, now, timeZone };
  const isValid =
    Object.values(texts).every((text) => text === undefined || typeof text === 'string') &&
    (filter === undefined || isRecord(filter)) &&
    (app === undefined || isAppSettings(app)) &&
    (add === undefined || (Array.isArray(add) && add.every((task) => typeof task === 'string')));
  if (!isValid) throw new Error(CUT_OFF);
  return { ...(texts as Shared), filter, app, add };
}

/** Throws an error whose message is for the reader. */
export async function fromFragment(hash: string): Promise<Shared> {
  const [, version, text] = /^#v(\d+)=(.*)$/s.exec(hash) ?? [];
  if (!version) throw new Error(CUT_OFF);
  if (Number(version) !== VERSION)
    throw new Error(
      'This link was made by a newer version of the guide. Reload the page, and try it again.',
    );

  const stream = await streamFor('unpack');
  let unpacked: Blob | undefined;
  let content: unknown;
  try {
    if (text.length <= SHARE_LIMITS.linkCharacters) {
      const bytes = Uint8Array.from(atob(text.replaceAll('-', '+').replaceAll('_', '/')), (byte) =>
        byte.charCodeAt(0),
      );
      unpacked = await transform(bytes, stream);
    }
    content = unpacked && JSON.parse(await unpacked.text());
  } catch (cause) {
    throw new Error(CUT_OFF, { cause });
  }
  if (!unpacked)
    throw new Error(
      `This link is too large to open. It has more than ${megabytes(SHARE_LIMITS.unpackedBytes)} of text.`,
    );
  return validated(content);
}
