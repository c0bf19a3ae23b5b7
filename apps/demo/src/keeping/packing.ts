import { strToU8, Unzlib, zlibSync } from "fflate";

const MOST_BYTES = 16 * 2 ** 20;
const CHUNK_BYTES = 1024;
export const DAMAGED = "it is damaged or cut short; ask for it again";

/** Text compressed by zlib, in base64url. */
export function pack(text: string): string {
  const packed = zlibSync(strToU8(text), { level: 9 });
  const base64 = btoa(Array.from(packed, (byte) => String.fromCharCode(byte)).join(""));
  return base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

export function unpack(payload: string): Uint8Array {
  const bytes: number[] = [];
  let packed: Uint8Array;
  try {
    packed = Uint8Array.from(atob(payload.replaceAll("-", "+").replaceAll("_", "/")), (c) => c.charCodeAt(0));
    const stream = new Unzlib((chunk) => {
      for (const byte of chunk) bytes.push(byte);
    });
    // A little at a time, because a short link can unpack to gigabytes.
    for (let at = 0; at < packed.length && bytes.length <= MOST_BYTES; at += CHUNK_BYTES) {
      stream.push(packed.subarray(at, at + CHUNK_BYTES), at + CHUNK_BYTES >= packed.length);
    }
  } catch {
    throw new Error(DAMAGED);
  }
  if (bytes.length > MOST_BYTES) throw new Error("it unpacks to more than 16 MB; send the maze as a file");
  if (packed.length < 4 || new DataView(packed.buffer).getUint32(packed.length - 4) !== adler32(bytes)) {
    throw new Error(DAMAGED);
  }
  return Uint8Array.from(bytes);
}

/** zlib's checksum. fflate does not check it, and one changed letter could give another valid maze. */
function adler32(bytes: readonly number[]): number {
  let [low, high] = [1, 0];
  for (const byte of bytes) {
    low = (low + byte) % 65521;
    high = (high + low) % 65521;
  }
  return high * 65536 + low;
}
