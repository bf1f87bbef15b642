import { fromArray, toArray } from '../bytes.ts';
import { lstring, type RawString } from './fengari.ts';

/**
 * Fengari both looks up and orders strings by their hash. Flipping each byte's top bit gives a
 * hash that cannot collide and that sorts as the phone does, by signed byte.
 */
export function signedOrderKey(bytes: string): string {
  if (bytes.length > 64) return fromArray(toArray(bytes).map((byte) => byte ^ 0x80));
  let key = '';
  for (let at = 0; at < bytes.length; at++) key += String.fromCharCode(bytes.charCodeAt(at) ^ 0x80);
  return key;
}

/** A Fengari string that makes its byte array, the costly part, only if the VM asks for it. */
export class ByteString implements RawString {
  readonly bytes: string;
  private array: Uint8Array | undefined = undefined;
  private key: string | undefined = undefined;

  constructor(bytes: string) {
    this.bytes = bytes;
  }
  get realstring(): Uint8Array {
    return (this.array ??= toArray(this.bytes));
  }
  get hash(): string {
    return (this.key ??= signedOrderKey(this.bytes));
  }
  tsslen(): number {
    return this.bytes.length;
  }
}
Object.setPrototypeOf(ByteString.prototype, lstring.TString.prototype);

export const stringBytes = (string: RawString): string =>
  (string.bytes ??= fromArray(string.realstring));
