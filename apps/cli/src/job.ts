import { type Maze, type Progress, parseMaze, type TraceOptions } from "@mirror-maze/maze";
import { bytesOf, type Input } from "./files.js";
import type { Settings } from "./settings.js";

/** One maze to work on, with the flags applied. */
export interface Job {
  readonly maze: Maze;
  readonly options: TraceOptions;
}

export type ProgressListener = (progress: Progress) => void;

/** Reads a file and applies the flags. */
export function loadJob(input: Input, settings: Settings, onProgress?: ProgressListener): Job {
  const { options, ray, targets, corners } = settings;
  const { limits } = options;
  const maze = parseMaze(bytesOf(input, limits.maxBytes), { limits, ray });
  return {
    maze: { ...maze, targets: [...maze.targets, ...targets], corners: corners ?? maze.corners },
    options: { ...options, onProgress },
  };
}
