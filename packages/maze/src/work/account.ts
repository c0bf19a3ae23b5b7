/** Something kept for later rays, which they could also build again. */
export interface Holding {
  /** Takes it out of its cache. */
  release(): void;
}

/** All the memory that one prepared maze holds for its rays. */
export class MemoryAccount {
  total = 0;
  /** The bytes of each holding, the least recently used first. */
  private readonly held = new Map<Holding, number>();

  bytesOf(holding: Holding): number {
    return this.held.get(holding) ?? 0;
  }

  /** Records a holding's size, and that it has just been used. */
  keep(holding: Holding, bytes: number): void {
    this.total += bytes - this.bytesOf(holding);
    this.held.delete(holding);
    this.held.set(holding, bytes);
  }

  release(holding: Holding): void {
    this.total -= this.bytesOf(holding);
    this.held.delete(holding);
    holding.release();
  }

  /** Releases what is not in use, oldest first, until the total and the count are within bounds. */
  trim(mostBytes: number, mostCount: number, inUse: { has(holding: Holding): boolean }): void {
    for (const holding of this.held.keys()) {
      if (this.total <= mostBytes && this.held.size <= mostCount) return;
      if (!inUse.has(holding)) this.release(holding);
    }
  }
}
