/** A set of small integers that finds its next member in logarithmic time. */
export class BitSet {
  private readonly words: Int32Array;
  /** Which words are not empty. */
  private readonly summary: BitSet | undefined;

  constructor(size: number) {
    this.words = new Int32Array((size >> 5) + 1);
    this.summary = this.words.length > 1 ? new BitSet(this.words.length) : undefined;
  }

  add(member: number): void {
    if (this.words[member >> 5] === 0) this.summary?.add(member >> 5);
    this.words[member >> 5] |= 1 << (member & 31);
  }

  delete(member: number): void {
    this.words[member >> 5] &= ~(1 << (member & 31));
    if (this.words[member >> 5] === 0) this.summary?.delete(member >> 5);
  }

  /** The least member that is at least `from`, which is at most the size; -1 if there is none. */
  next(from: number): number {
    let index = from >> 5;
    let word = this.words[index] & (-1 << (from & 31));
    if (word === 0) {
      index = this.summary ? this.summary.next(index + 1) : -1;
      if (index < 0) return -1;
      word = this.words[index];
    }
    return 32 * index + 31 - Math.clz32(word & -word);
  }
}
