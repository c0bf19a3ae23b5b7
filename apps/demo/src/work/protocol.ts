import type { MazeErrorCode } from "@mirror-maze/maze";
import type * as jobs from "./jobs/index.js";

export type JobName = keyof typeof jobs;
export type InputOf<Name extends JobName> = Parameters<(typeof jobs)[Name]>[0];
export type OutputOf<Name extends JobName> = ReturnType<(typeof jobs)[Name]>;

/** Why a job failed, and the place in the maze if the cause lies in one. */
export interface Failure {
  readonly message: string;
  readonly path?: string;
  readonly code?: MazeErrorCode;
}

export interface Progress {
  readonly work: number;
  readonly milliseconds: number;
}

/** What a worker sends: any number of progress reports, then an output or a failure. */
export type Reply<Name extends JobName> = Progress | { readonly output: OutputOf<Name> } | Failure;
