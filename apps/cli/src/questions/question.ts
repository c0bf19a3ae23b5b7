import type { SharedFlags } from "../flags/groups.js";
import type { Settings } from "../flags/settings.js";
import type { Job } from "../job.js";

export interface Answerer {
  /** Whether the flags place the light, so that a file with several sources needs no choice among them. */
  readonly needsNoSource: boolean;
  /** The answer for one maze, in pieces of one or more lines. */
  answer(job: Job): Iterable<string>;
}

/**
 * What a command asks of each maze. It is made from the flags as typed, so that any thread can make it again.
 * @throws {UsageError} if a flag of its own is wrong.
 */
export type Question<Flags extends SharedFlags> = (flags: Flags, settings: Settings) => Answerer;

export function givesWholeRay({ start, direction }: SharedFlags): boolean {
  return start !== undefined && direction !== undefined;
}
