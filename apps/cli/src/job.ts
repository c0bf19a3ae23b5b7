import {
  type Exact,
  type LegendEntry,
  MazeError,
  type ParseOptions,
  type Point,
  type Progress,
  type ReadWarning,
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
  readonly warnings: readonly ReadWarning[];
  readonly options: Omit<RealTraceOptions, "start" | "direction"> & {
    readonly start: Point<Exact> | undefined;
    readonly direction: Point<Exact> | undefined;
  };
}

export type ProgressListener = (progress: Progress) => void;

interface LoadOptions {
  /** Whether the flags place the light, so that the question can do without the file's. */
  readonly needsNoSource: boolean;
  readonly onProgress?: ProgressListener;
}

/** Reads a file and applies the flags. */
export function loadJob(input: Input, settings: Settings, { needsNoSource, onProgress }: LoadOptions): Job {
  const { flags, values, limits, reading, targets, corners, start, solving } = settings;
  const { maze: read, legend, warnings } = readFile(bytesOf(input, limits.maxBytes), reading, needsNoSource);
  const maze = settings.snap ? snap(read, settings.snap, { limits, lattice: settings.lattice }) : read;
  const direction = ifGiven(flags.direction, (text) => values.direction(text, maze.lattice));
  return {
    maze: { ...maze, targets: [...maze.targets, ...targets], corners: corners ?? maze.corners },
    legend,
    warnings,
    options: { ...solving, start, direction, onProgress },
  };
}

/** The file's source is kept if it can be, for what flags do not say, such as a lamp's range. */
function readFile(
  bytes: Uint8Array,
  options: ParseOptions,
  needsNoSource: boolean,
): ReturnType<typeof readMaze> {
  try {
    return readMaze(bytes, options);
  } catch (error) {
    if (!(error instanceof MazeError && needsNoSource && options.ray === undefined)) throw error;
    return readMaze(bytes, { ...options, ray: "none" });
  }
}
