import {
  type Exact,
  type LegendEntry,
  type Point,
  type Progress,
  type RealMaze,
  type RealTraceOptions,
  readMaze,
  snap,
} from "@mirror-maze/maze/real";
import { bytesOf, type Input } from "./files.js";
import type { Settings } from "./flags/settings.js";
import { ifGiven } from "./flags/values.js";

/** One maze to work on, with the flags applied. */
export interface Job {
  readonly maze: RealMaze;
  /** What its characters were taken for, if the file is a grid. */
  readonly legend: readonly LegendEntry[] | undefined;
  readonly options: Omit<RealTraceOptions, "start" | "direction"> & {
    readonly start: Point<Exact> | undefined;
    readonly direction: Point<Exact> | undefined;
  };
}

export type ProgressListener = (progress: Progress) => void;

interface LoadOptions {
  /** The flags say all about the light, so a file with several sources needs no choice among them. */
  readonly needsNoSource: boolean;
  readonly onProgress?: ProgressListener;
}

/** Reads a file and applies the flags. */
export function loadJob(input: Input, settings: Settings, { needsNoSource, onProgress }: LoadOptions): Job {
  const { flags, values, limits, reading, targets, corners, start, solving } = settings;
  const ray = reading.ray ?? (needsNoSource ? "none" : undefined);
  const { maze: read, legend } = readMaze(bytesOf(input, limits.maxBytes), { ...reading, ray });
  const maze = settings.snap ? snap(read, settings.snap, { limits }) : read;
  const direction = ifGiven(flags.direction, (text) => values.direction(text, maze.lattice));
  return {
    maze: { ...maze, targets: [...maze.targets, ...targets], corners: corners ?? maze.corners },
    legend,
    options: { ...solving, start, direction, onProgress },
  };
}
