// A decoder for the .lzma format. The format has no checksum, so a decoder that reads on past the end of
// its input turns a link that was cut short into wrong coordinates. This one throws there.

import { CERTAIN, RangeDecoder } from "./range-decoder.js";

const HEADER_BYTES = 13;
/** The states below this follow a literal; the others follow a match. */
const LITERAL_STATES = 7;

/** The size that the header states. */
export function unpackedSize(packed: Uint8Array): number {
  return Number(new DataView(packed.buffer, packed.byteOffset, packed.byteLength).getBigUint64(5, true));
}

/** Decodes data packed with the usual settings: 3 bits of context for a literal, 2 of position for a match. */
export function decompress(packed: Uint8Array): Uint8Array {
  const output = new Uint8Array(unpackedSize(packed));
  const decoder = new RangeDecoder(packed.subarray(HEADER_BYTES));
  const [isMatch, isLong] = [model(12 * 4), model(12 * 4)];
  const isOlder = models(4, 12);
  const literals = models(8, 0x300);
  const [newLength, repeatedLength] = [lengthReader(decoder), lengthReader(decoder)];
  const readDistance = distanceReader(decoder);
  // The four latest distances, the latest first.
  const recent = [1, 1, 1, 1];
  let state = 0;
  let size = 0;

  while (size < output.length) {
    const phase = size & 3;
    const afterLiteral = state < LITERAL_STATES;
    if (!decoder.bit(isMatch, 4 * state + phase)) {
      const context = literals[size === 0 ? 0 : output[size - 1] >> 5];
      output[size] = decoder.literal(context, afterLiteral ? undefined : output[size - recent[0]]);
      size++;
      state = Math.max(0, state - (state < 10 ? 3 : 6));
      continue;
    }
    let length = 1;
    if (!decoder.bit(isOlder[0], state)) {
      length = newLength(phase);
      recent.pop();
      recent.unshift(readDistance(length));
      state = afterLiteral ? 7 : 10;
    } else {
      let age = 0;
      while (age < 3 && decoder.bit(isOlder[age + 1], state)) age++;
      recent.unshift(...recent.splice(age, 1));
      const isOneByte = age === 0 && !decoder.bit(isLong, 4 * state + phase);
      if (!isOneByte) length = repeatedLength(phase);
      state = afterLiteral ? (isOneByte ? 9 : 8) : 11;
    }
    if (recent[0] > size || size + length > output.length)
      throw new RangeError("a match lies outside the data");
    for (; length > 0; length--, size++) output[size] = output[size - recent[0]];
  }
  return output;
}

function model(size: number): Uint16Array {
  return new Uint16Array(size).fill(CERTAIN / 2);
}

function models(count: number, size: number): Uint16Array[] {
  return Array.from({ length: count }, () => model(size));
}

function lengthReader(decoder: RangeDecoder): (phase: number) => number {
  const [isLonger, short, middling, long] = [model(2), models(4, 8), models(4, 8), model(256)];
  return (phase) => {
    if (!decoder.bit(isLonger, 0)) return 2 + decoder.tree(short[phase], 3);
    return decoder.bit(isLonger, 1) ? 18 + decoder.tree(long, 8) : 10 + decoder.tree(middling[phase], 3);
  };
}

/** A slot gives the top two bits of a distance and how many more it has. */
function distanceReader(decoder: RangeDecoder): (length: number) => number {
  const [slots, near, lowest] = [models(4, 64), models(14, 32), model(16)];
  return (length) => {
    const slot = decoder.tree(slots[Math.min(length - 2, 3)], 6);
    if (slot < 4) return 1 + slot;
    const bits = (slot >> 1) - 1;
    const top = 1 + (2 + (slot & 1)) * 2 ** bits;
    if (slot < 14) return top + decoder.reversedTree(near[slot], bits);
    return top + 16 * decoder.evenBits(bits - 4) + decoder.reversedTree(lowest, 4);
  };
}
