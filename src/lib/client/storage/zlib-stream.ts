import { Unzlib, Zlib } from 'fflate';

const ADLER_MODULUS = 65_521;

/** zlib's checksum, carried on from `sum` over more bytes. */
function adler32(sum: number, bytes: Uint8Array): number {
  let [low, high] = [sum & 0xffff, sum >>> 16];
  for (const byte of bytes) {
    low = (low + byte) % ADLER_MODULUS;
    high = (high + low) % ADLER_MODULUS;
  }
  return (high << 16) | low;
}

/** What `CompressionStream` and `DecompressionStream` do for "deflate". */
export function zlibStream(
  job: 'pack' | 'unpack',
): TransformStream<BufferSource, Uint8Array<ArrayBuffer>> {
  const zlib = job === 'pack' ? new Zlib() : new Unzlib();
  // fflate writes the checksum in the last four bytes, but does not check it.
  let sum = 1;
  let lastFourBytes = 0;
  return new TransformStream({
    start(output) {
      zlib.ondata = (piece) => {
        sum = adler32(sum, piece);
        output.enqueue(piece.slice());
      };
    },
    transform(piece) {
      for (const byte of (piece as Uint8Array).slice(-4))
        lastFourBytes = (lastFourBytes << 8) | byte;
      zlib.push(piece as Uint8Array);
    },
    flush() {
      zlib.push(new Uint8Array(), true);
      if (job === 'unpack' && sum !== lastFourBytes) throw new Error('The checksum is wrong.');
    },
  });
}
