/** The order in which `pairs` and `next` visit string keys on the phone. */

function keyHash(bytes: string): number {
  const step = (bytes.length >> 5) + 1;
  let hash = bytes.length;
  for (let position = bytes.length; position >= step; position -= step) {
    hash ^= (hash << 5) + (hash >> 2) + bytes.charCodeAt(position - 1);
  }
  return hash;
}

/** Distinct string keys, given in the order they were added to an empty table. */
export function visitingOrder<Key extends { bytes: string }>(keys: readonly Key[]): readonly Key[] {
  if (keys.length < 2) return keys;
  let size = 2;
  let order: { key: Key; hash: number }[] = [];
  // A stable sort by bucket keeps each bucket's own order.
  const visit = () => order.sort((a, b) => (a.hash & (size - 1)) - (b.hash & (size - 1)));
  for (const key of keys) {
    if (order.length === size) {
      order = visit().reverse();
      size *= 2;
    }
    order.push({ key, hash: keyHash(key.bytes) });
  }
  return visit().map(({ key }) => key);
}
