import type { Column, Int } from "@mirror-maze/integers";
import type { Batch } from "./batch.js";

/** A label's tower as it stood before a step of a batch. */
export interface Tower {
  readonly batch: Batch;
  readonly before: number;
  readonly label: number;
}

/** A tower, repeated. */
export interface Factor extends Tower {
  readonly times: Int;
}

/** The pieces that a stretch of an orbit visits: a short list of factors, and `laps` times round a cycle. */
export interface Word {
  readonly factors: readonly Factor[];
  readonly cycle?: Tower | undefined;
  readonly laps: Int;
  /** The visits to each label, kept once they have been counted. */
  visits?: Column | undefined;
}
