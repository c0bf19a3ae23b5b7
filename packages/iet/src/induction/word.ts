import type { Column, Int } from "@mirror-maze/integers";
import type { Batch } from "./batch.js";

/** The tower on a foot, as it stood before a step of a batch, repeated. */
export interface Factor {
  readonly batch: Batch;
  readonly before: number;
  readonly foot: number;
  readonly times: Int;
}

/** The pieces that a stretch of an orbit visits, as a short list of towers. */
export interface Word {
  readonly factors: Factor[];
  /** If the orbit is known to be a cycle: its tower, and the whole laps that the word makes beside its factors. */
  cycle?: Factor | undefined;
  /** Its steps, and its visits to each label, kept once they have been summed. */
  steps?: Int | undefined;
  visits?: Column | undefined;
}
