import { resolveLimits } from "../errors/limits.js";
import { checkRealMaze } from "../geometry/check.js";
import { readDirection } from "../model/directions.js";
import { latticeNames, type RealMaze } from "../model/maze.js";
import type { Exact } from "../numbers/exact.js";
import type { ExactInput } from "../numbers/inputs.js";
import { NumberReader } from "../numbers/number-reader.js";
import { reals } from "../numbers/real-kind.js";
import type { Point } from "../numbers/vector.js";
import type { Entry } from "./draft.js";
import { readFile } from "./file.js";
import { readKeyword } from "./json/fields.js";
import type { MazeShape } from "./maze-file/input.js";
import { buildMaze, type CreateOptions } from "./maze-file/read.js";
import { writeMazeFile } from "./maze-file/stringify.js";
import { type RayEntry, readRayEntries } from "./rays/read.js";
import type { TextSource } from "./text/lines.js";
import type {
  DirectionOptions,
  FileOptions,
  MazeReading,
  ParseOptions,
  ReadOptions,
  WithWarnings,
} from "./types.js";

export type { MazeShape } from "./maze-file/input.js";
export type { CreateOptions } from "./maze-file/read.js";
export type { RayEntry } from "./rays/read.js";
export type * from "./types.js";

const ANY_ANGLE: Entry<Exact> = { numbers: reals, check: checkRealMaze };

/**
 * Reads a file of any kind, with segments at any angle and numbers such as `sqrt(2)` or `cos(72deg)`.
 *
 * @throws {MazeError} with the path, line and column of whatever is wrong.
 * @example parseMaze('{ "polygons": [{ "regular": { "sides": 5, "from": [0, 0], "to": [1, 0] } }] }')
 */
export function parseMaze(source: string | Uint8Array, options: ParseOptions = {}): RealMaze {
  return readMaze(source, options).maze;
}

/** As {@link parseMaze}, and also tells the kind of file, its light sources, a grid's legend and any warnings. */
export function readMaze(
  source: string | Uint8Array,
  options: FileOptions = {},
): MazeReading<Exact> & WithWarnings {
  return readFile(source, options, ANY_ANGLE);
}

/**
 * Builds and checks a maze from an object in the shape of a maze file.
 *
 * @throws {MazeError} with the path of whatever is wrong.
 */
export function createMaze(input: MazeShape<ExactInput>, options: CreateOptions = {}): RealMaze {
  return buildMaze(input, options, ANY_ANGLE);
}

/** Writes a maze file, one segment a line, that {@link parseMaze} reads back to an equal maze. */
export function stringifyMaze(maze: RealMaze): string {
  return writeMazeFile(maze, reals);
}

/**
 * Reads one number. It is a `Rational` whenever its value is rational, as that of `cos(60deg)` is.
 *
 * @throws {MazeError} if it is not a number, or passes a limit.
 */
export function parseNumber(text: string, options: ReadOptions = {}): Exact {
  return new NumberReader(reals, resolveLimits(options.limits)).number(text, "");
}

/**
 * Reads a direction: a vector such as `1,sqrt(2)`, or an angle such as `30deg`. An angle gives the primitive
 * vector if it has one, and otherwise the unit vector.
 *
 * @throws {MazeError} if it is neither, or passes a limit.
 */
export function parseDirection(text: string, options: DirectionOptions = {}): Point<Exact> {
  const reader = new NumberReader(reals, resolveLimits(options.limits));
  const written = typeof text === "string" && text.includes(",") ? text.split(",") : text;
  return readDirection(written, "", readKeyword(options.lattice, latticeNames, "lattice"), reader);
}

/**
 * Reads a rays file, whole or as it arrives. A line is `{"start": [x, y], "direction": [dx, dy]}`,
 * `x y dx dy` or `x y 30deg`. A bad line is yielded as an error, and reading goes on.
 *
 * @throws {MazeError} if the bytes are not text, or a line is longer than `limits.maxBytes`.
 */
export function readRays(
  source: TextSource,
  options: DirectionOptions = {},
): AsyncGenerator<RayEntry<Exact>, void, undefined> {
  return readRayEntries(source, options, reals);
}
