import { defaultLimits, type Limits, limitError } from "../errors/limits.js";
import type { MazeError, Place } from "../errors/maze-error.js";

/** A segment takes at most 9 values in a maze file and about 12 in a scene. */
const VALUES_PER_SEGMENT = 16;

/**
 * Bounds the time and memory that a file can take with countless tiny values, loops or references. Work is
 * counted in values: one is about what it takes to parse and keep a number of JSON.
 */
export class Allowance {
  private readonly segments: number;
  private readonly excess: string;
  private spent = 0;

  /** `excess` says what there is too much of, and is followed by "than 500000 segments need". */
  constructor(limits: Limits, excess = "the file holds more values") {
    this.segments = Math.max(limits.maxSegments, defaultLimits.maxSegments);
    this.excess = excess;
  }

  /** Counts some more values, and tells whether all so far are allowed. */
  covers(values: number): boolean {
    this.spent += values;
    return this.spent <= VALUES_PER_SEGMENT * this.segments;
  }

  /** Counts some more values. @throws {MazeError} if they are too many. */
  spend(values: number, path = ""): void {
    if (!this.covers(values)) throw this.error({ path });
  }

  /** Starts the count again, for another pass over the same file. */
  renew(): void {
    this.spent = 0;
  }

  error(place: Place): MazeError {
    return limitError("maxSegments", `${this.excess} than ${this.segments} segments need`, place);
  }
}
