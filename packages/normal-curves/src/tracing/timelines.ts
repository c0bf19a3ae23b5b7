import { countAtMost, firstWhere } from "@mirror-maze/integers";

/**
 * The versions of some things, each of which certain steps change. A thing's first version has the thing's own
 * number, and the later ones are numbered on from there in order of time. So a replay writes their values in
 * order, and reads only recent ones.
 */
export class Timelines {
  readonly #things: number;
  /** For each thing, where its versions begin in the list; and at the end their number. */
  readonly #starts: Int32Array;
  /** All versions, by thing and then by time. */
  readonly #versions: Int32Array;

  /** Each step changes one thing, the one that `changedBy` names. This is a counting sort. */
  constructor(things: number, steps: number, changedBy: (step: number) => number) {
    const starts = new Int32Array(things + 1);
    const versions = new Int32Array(things + steps);
    for (let step = 0; step < steps; step++) starts[changedBy(step)]++;
    for (let thing = 0; thing < things; thing++) starts[thing + 1] += starts[thing] + 1;
    // Each entry is now the place of its thing's last version, and steps back to that of its first.
    for (let step = steps - 1; step >= 0; step--) versions[starts[changedBy(step)]--] = things + step;
    for (let thing = 0; thing < things; thing++) versions[starts[thing]] = thing;
    this.#things = things;
    this.#starts = starts;
    this.#versions = versions;
  }

  get versionCount(): number {
    return this.#versions.length;
  }

  last(thing: number): number {
    return this.#versions[this.#starts[thing + 1] - 1];
  }

  /** Each thing's first version, in a list that a replay may move on. */
  cursors(): Int32Array {
    return new Int32Array(this.#things).map((_, thing) => thing);
  }

  /** The version that a step found. */
  before(thing: number, step: number): number {
    const starts = this.#starts;
    const versions = this.#versions;
    return versions[countAtMost(versions, this.madeBy(step) - 1, starts[thing] + 1, starts[thing + 1]) - 1];
  }

  /** The first of a thing's later versions to pass a test, which fails and then passes, and passes the last. */
  firstPassing(thing: number, passes: (version: number) => boolean): number {
    const versions = this.#versions;
    return versions[
      firstWhere(this.#starts[thing] + 1, this.#starts[thing + 1] - 1, (at) => passes(versions[at]))
    ];
  }

  madeBy(step: number): number {
    return this.#things + step;
  }

  /** Negative for a first version. */
  stepOf(version: number): number {
    return version - this.#things;
  }
}
