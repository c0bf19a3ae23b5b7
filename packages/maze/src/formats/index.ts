import { resolveLimits } from "../errors/limits.js";
import { checkMaze } from "../geometry/lattice/check.js";
import type { Maze } from "../model/maze.js";
import type { NumberInput } from "../numbers/inputs.js";
import { rationals } from "../numbers/number-kind.js";
import { NumberReader } from "../numbers/number-reader.js";
import type { Rational } from "../numbers/rational.js";
import type { Entry } from "./draft.js";
import { readFile } from "./file.js";
import type { MazeShape } from "./maze-file/input.js";
import { buildMaze } from "./maze-file/read.js";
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

export type { MazeInput, MazeShape } from "./maze-file/input.js";
export type { RayEntry } from "./rays/read.js";
export type * from "./types.js";

const LATTICES: Entry<Rational> = { numbers: rationals, check: checkMaze };

/**
 * Reads a maze file, a grid, an SVG drawing, a list of points or segments, WKT, GeoJSON, or a scene or share
 * link of Ray Optics Simulation. The content tells which. Every number is read exactly as written.
 *
 * @param source The text, or the bytes of the file in UTF-8, UTF-16 or a legacy code page.
 * @throws {MazeError} with the path, line and column of whatever is wrong.
 * @example parseMaze('{ "segments": [{ "from": [0, 0], "to": [0.5, 0.5] }] }')
 */
export function parseMaze(source: string | Uint8Array, options: ParseOptions = {}): Maze {
  return readMaze(source, options).maze;
}

/** As {@link parseMaze}, and also tells the kind of file, its light sources, a grid's legend and any warnings. */
export function readMaze(source: string | Uint8Array, options: FileOptions = {}): MazeReading & WithWarnings {
  return readFile(source, options, LATTICES);
}

/**
 * Builds and checks a maze from an object in the shape of a maze file.
 *
 * @throws {MazeError} with the path of whatever is wrong.
 * @example createMaze({ segments: [{ from: [0, 0], to: [10n ** 30n, 0], left: "wall" }] })
 */
export function createMaze(input: MazeShape<NumberInput>, options: ReadOptions = {}): Maze {
  return buildMaze(input, options, LATTICES);
}

/**
 * Writes a maze file, one segment a line, that {@link parseMaze} reads back to an equal maze. Fractions
 * and large integers are strings, so other JSON tools lose no digit.
 */
export function stringifyMaze(maze: Maze): string {
  return writeMazeFile(maze, rationals);
}

/**
 * Reads one rational number as a maze file may write it, such as `-7/2`, `2.5e-3` or `10^30 + 1`.
 *
 * @throws {MazeError} if it is not one, or has too many digits.
 * @example parseRational("2.5e-3").toString() // "1/400"
 */
export function parseRational(text: string, options: ReadOptions = {}): Rational {
  return new NumberReader(rationals, resolveLimits(options.limits)).number(text, "");
}

/**
 * Reads a rays file. A line is `{"start": [x, y], "direction": [dx, dy]}`, or `x y dx dy` with spaces, commas,
 * semicolons or tabs between; a header may put those columns in any order among others. A bad line is yielded
 * as an error, and reading goes on.
 *
 * @param source The file's text or bytes: whole, or in pieces as they arrive.
 * @throws {MazeError} if the bytes are not text, or a line is longer than `limits.maxBytes`.
 * @example for await (const entry of readRays(createReadStream("rays.csv"))) console.log(entry);
 */
export function readRays(
  source: TextSource,
  options: DirectionOptions = {},
): AsyncGenerator<RayEntry, void, undefined> {
  return readRayEntries(source, options, rationals);
}
