import { countAtMost } from "@mirror-maze/integers";

/** The step that made what was there from the start. */
const BEFORE_TRACING = -1;

/**
 * The versions of some things, each of which certain steps change. A thing's versions have consecutive
 * numbers, in order of time, so any value of theirs can be kept in one flat list and searched there.
 */
export class Timelines {
  /** For each thing its first version, and at the end the number of all versions. */
  readonly #firsts: Int32Array;
  /** For each version, the step that made it. */
  readonly #steps: Int32Array;

  /** Each step changes one thing, the one that `changedBy` names. This is a counting sort. */
  constructor(things: number, steps: number, changedBy: (step: number) => number) {
    const firsts = new Int32Array(things + 1);
    const made = new Int32Array(things + steps);
    for (let step = 0; step < steps; step++) firsts[changedBy(step)]++;
    for (let thing = 0; thing < things; thing++) firsts[thing + 1] += firsts[thing] + 1;
    // Each entry is now its thing's last version, and steps back to its first.
    for (let step = steps - 1; step >= 0; step--) made[firsts[changedBy(step)]--] = step;
    for (let thing = 0; thing < things; thing++) made[firsts[thing]] = BEFORE_TRACING;
    this.#firsts = firsts;
    this.#steps = made;
  }

  get versionCount(): number {
    return this.#steps.length;
  }

  first(thing: number): number {
    return this.#firsts[thing];
  }

  last(thing: number): number {
    return this.#firsts[thing + 1] - 1;
  }

  /** Each thing's first version, in a list that a replay may move on. */
  cursors(): Int32Array {
    return this.#firsts.slice();
  }

  /** The version that a step found. */
  before(thing: number, step: number): number {
    return countAtMost(this.#steps, step - 1, this.#firsts[thing] + 1, this.#firsts[thing + 1]) - 1;
  }

  stepOf(version: number): number {
    return this.#steps[version];
  }
}
