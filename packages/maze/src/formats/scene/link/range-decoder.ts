/** A probability is in units of 2^-11, and moves by 2^-5 of the way at each bit. */
export const CERTAIN = 2048;

/** Arithmetic decoding. `range` and `code` stay below 2^32, so doubles hold them exactly. */
export class RangeDecoder {
  private readonly input: Uint8Array;
  /** The first byte is always 0. */
  private offset = 1;
  private range = 2 ** 32 - 1;
  private code = 0;

  constructor(input: Uint8Array) {
    this.input = input;
    for (let i = 0; i < 4; i++) this.takeByte();
  }

  bit(probabilities: Uint16Array, index: number): number {
    this.refill();
    const chance = probabilities[index];
    const bound = (this.range >>> 11) * chance;
    const bit = this.code < bound ? 0 : 1;
    probabilities[index] += bit ? -(chance >> 5) : (CERTAIN - chance) >> 5;
    this.code -= bit * bound;
    this.range = bit ? this.range - bound : bound;
    return bit;
  }

  /** Bits that are as likely 0 as 1, the highest first. */
  evenBits(count: number): number {
    let value = 0;
    for (let i = 0; i < count; i++) {
      this.refill();
      this.range >>>= 1;
      const bit = this.code < this.range ? 0 : 1;
      this.code -= bit * this.range;
      value = 2 * value + bit;
    }
    return value;
  }

  /** Bits whose probabilities depend on those before, the highest first. */
  tree(probabilities: Uint16Array, count: number): number {
    let node = 1;
    for (let i = 0; i < count; i++) node = 2 * node + this.bit(probabilities, node);
    return node - (1 << count);
  }

  reversedTree(probabilities: Uint16Array, count: number): number {
    const value = this.tree(probabilities, count);
    let reversed = 0;
    for (let i = 0; i < count; i++) reversed = 2 * reversed + ((value >> i) & 1);
    return reversed;
  }

  /** After a match, the byte that would have continued it guides the bits for as long as they agree. */
  literal(probabilities: Uint16Array, guide: number | undefined): number {
    let node = 1;
    let agrees = guide !== undefined;
    for (let shift = 7; shift >= 0; shift--) {
      const expected = ((guide ?? 0) >> shift) & 1;
      const bit = this.bit(probabilities, agrees ? 0x100 * (1 + expected) + node : node);
      agrees &&= bit === expected;
      node = 2 * node + bit;
    }
    return node & 0xff;
  }

  private refill(): void {
    if (this.range >= 2 ** 24) return;
    this.range *= 256;
    this.takeByte();
  }

  private takeByte(): void {
    if (this.offset >= this.input.length) throw new RangeError("the data ends early");
    this.code = (this.code * 256 + this.input[this.offset++]) >>> 0;
  }
}
