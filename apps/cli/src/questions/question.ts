import type { Job } from "../job.js";
import type { Settings, SharedFlags } from "../settings.js";

/** The answer for one maze, in pieces of one or more lines. */
export type Answerer = (job: Job) => Iterable<string>;

/**
 * What a command asks of each maze. It is made from the flags as typed, so that any thread can make it again.
 * @throws {UsageError} if a flag of its own is wrong.
 */
export type Question<Flags extends SharedFlags> = (flags: Flags, settings: Settings) => Answerer;
