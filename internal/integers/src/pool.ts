/*
 * A typed array with a buffer of its own takes about a microsecond to make, and a small problem needs dozens.
 * So small ones are cut from a shared slab, which lasts as long as any of them does. Never transfer their buffers.
 */
const SLAB_BYTES = 2 ** 14;

let slab: ArrayBuffer;
let used = SLAB_BYTES;

/** A class of typed arrays. */
interface Kind<T> {
  readonly BYTES_PER_ELEMENT: number;
  new (buffer: ArrayBuffer, at: number, count: number): T;
}

/** So many zeros. */
export function pooled<T>(Kind: Kind<T>, count: number): T {
  const bytes = 8 * Math.ceil((count * Kind.BYTES_PER_ELEMENT) / 8);
  if (bytes > SLAB_BYTES / 4) return new Kind(new ArrayBuffer(bytes), 0, count);
  if (used + bytes >= SLAB_BYTES) [slab, used] = [new ArrayBuffer(SLAB_BYTES), 0];
  used += bytes;
  return new Kind(slab, used - bytes, count);
}

/** A copy of the words, cut short or padded with zeros to `count`. They must fit the kind. */
export function copyOf<T extends Pick<Int32Array, "set">>(
  Kind: Kind<T>,
  words: Uint16Array | Int32Array,
  count: number,
): T {
  const copy = pooled(Kind, count);
  copy.set(words.subarray(0, count));
  return copy;
}
