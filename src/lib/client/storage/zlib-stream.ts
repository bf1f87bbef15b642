import { Unzlib, Zlib } from 'fflate';

/** What `CompressionStream` and `DecompressionStream` do for "deflate". */
export function zlibStream(
  job: 'pack' | 'unpack',
): TransformStream<BufferSource, Uint8Array<ArrayBuffer>> {
  const zlib = job === 'pack' ? new Zlib() : new Unzlib();
  return new TransformStream({
    start(output) {
      zlib.ondata = (piece) => output.enqueue(piece.slice());
    },
    transform: (piece) => zlib.push(piece as Uint8Array),
    flush: () => zlib.push(new Uint8Array(), true),
  });
}
