/** A layer of `@layer`. The outermost holds the rules that are in none. */
export class Layer {
  /** Of two normal declarations, that of the higher rank wins. It is set by {@link Layer.rankAll}. */
  rank = 0;
  /** In the order in which they were first named. */
  private readonly inner = new Map<string | symbol, Layer>();

  /** The layer within this one with a name such as `base.lines`, or a new one if the name is empty. */
  named(name: string): Layer {
    let layer: Layer = this;
    for (const step of name === "" ? [Symbol()] : name.split(".")) {
      const next = layer.inner.get(step) ?? new Layer();
      layer.inner.set(step, next);
      layer = next;
    }
    return layer;
  }

  /** Ranks this layer and all within it, from `first` up, and gives the next rank. A layer outranks those in it. */
  rankAll(first: number): number {
    this.rank = first;
    for (const layer of this.inner.values()) this.rank = layer.rankAll(this.rank);
    return this.rank + 1;
  }
}
