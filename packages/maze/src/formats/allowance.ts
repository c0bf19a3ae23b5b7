import { defaultLimits, type Limits, limitError } from "../errors/limits.js";
import type { MazeError, Place } from "../errors/maze-error.js";

/** A segment takes at most 9 values in a maze file and about 12 in a scene. */
const VALUES_PER_SEGMENT = 16;

/** Bounds the time and memory that a file can take with countless tiny values, loops or references. */
export class Allowance {
  private readonly segments: number;
  private spent = 0;

  constructor(limits: Limits) {
    this.segments = Math.max(limits.maxSegments, defaultLimits.maxSegments);
  }

  /** Counts some more values, and tells whether all so far are allowed. */
  covers(values: number): boolean {
    this.spent += values;
    return this.spent <= VALUES_PER_SEGMENT * this.segments;
  }

  error(place: Place): MazeError {
    return limitError("maxSegments", `the file holds more values than ${this.segments} segments need`, place);
  }
}
