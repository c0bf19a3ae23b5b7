import type { Failure } from "./failure.js";
import type * as fileJobs from "./jobs/files.js";
import type * as solverJobs from "./jobs/index.js";

type Jobs = typeof solverJobs & typeof fileJobs;

/**
 * A job is a function that runs in a worker. It takes one input and returns its output. A slow job may also
 * take a `report` function, and call it with early outputs that say what it has found so far.
 */
export type JobName = keyof Jobs;
export type FileJobName = keyof typeof fileJobs;
export type InputOf<Name extends JobName> = Parameters<Jobs[Name]>[0];
export type OutputOf<Name extends JobName> = ReturnType<Jobs[Name]>;

/** What a worker sends: any number of early outputs, then the output or a failure. */
export type Reply<Name extends JobName> =
  { readonly early: OutputOf<Name> } | { readonly output: OutputOf<Name> } | Failure;
