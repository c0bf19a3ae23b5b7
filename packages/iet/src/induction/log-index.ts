import type { Int } from "@mirror-maze/integers";
import type { Checkpoints } from "./checkpoints.js";
import { IndexMemory } from "./index-memory.js";
import type { StepsByLabel } from "./steps-by-label.js";
import { type Walk, type WholeOrbit, wordBytes } from "./word.js";

/** What is summed along an orbit: 1 for each step, the shift of each piece, or a list of weights by label. */
export type Summand = "heights" | "shifts" | ArrayLike<Int>;

/** What the index can look up at any step: the labels' lengths, or a sum over each tower. */
export type Quantity = "lengths" | Summand;

/** Exchanges that differ only in their weights share an index, and each adds a quantity that is never freed alone. */
const MOST_QUANTITIES = 20;

/** All that is kept only to make queries quick. It may be dropped at any time: no answer depends on it. */
export class LogIndex {
  readonly memory = new IndexMemory();
  /** By batch. */
  readonly stepsByLabel: (StepsByLabel | undefined)[] = [];
  readonly checkpoints = new Map<Quantity, Checkpoints>();
  /** Callers often follow an orbit, or go to the end of a stretch, and then ask for its weight or visits. */
  latestOrbit: WholeOrbit | undefined = undefined;
  latestStretch: Walk | undefined = undefined;
  /** How many stretches of the latest orbits were asked for. */
  stretchesWalked = 0;
  readonly #sizeBits: number;

  constructor(sizeBits: number) {
    this.#sizeBits = sizeBits;
  }

  /** An upper estimate of its memory. */
  get bytes(): number {
    let { bytes } = this.memory;
    for (const word of [this.latestOrbit?.walk, this.latestOrbit?.word, this.latestStretch]) {
      if (word) bytes += wordBytes(word, this.#sizeBits);
    }
    return bytes;
  }

  /** Whether it has outgrown a query's limit, and must be dropped. */
  exceeds(limit: number): boolean {
    return this.bytes > limit || this.checkpoints.size > MOST_QUANTITIES;
  }
}
