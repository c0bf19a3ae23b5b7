import { Real } from "@mirror-maze/reals";
import { MazeError } from "../../errors/maze-error.js";
import { quote } from "../../errors/quote.js";
import type { Lamp, RealMaze } from "../../model/maze.js";
import { restoreMaze } from "../../model/restore.js";
import { requireMaze } from "../../model/validate.js";
import type { Exact } from "../../numbers/exact.js";
import type { ExactInput, VectorInput } from "../../numbers/inputs.js";
import { toBigInt } from "../../numbers/integer.js";
import { NumberReader } from "../../numbers/number-reader.js";
import { Rational } from "../../numbers/rational.js";
import { reals } from "../../numbers/real-kind.js";
import type { PrepareOptions, SolveOptions } from "../lattice/results.js";
import { readOptions } from "../options.js";

/** Where light starts, and how far it is followed. */
export interface LightOptions extends PrepareOptions, Pick<SolveOptions, "onProgress"> {
  /** The greatest length of a path, which is included. */
  readonly within?: ExactInput;
  /** The most bounces. */
  readonly bounces?: bigint | number;
  /** By default the start of the maze's lamp, or else of its ray. A lamp's range holds wherever it is put. */
  readonly start?: VectorInput;
  /** Each ray arrives at its start, so what lies there acts first. */
  readonly meetsStart?: boolean;
  /** The most steps, each of a cone or a ray across a triangle; `defaultAimBudget` by default. */
  readonly budget?: number;
}

/** A maze and its options, read and found sound. */
export interface LightQuestion {
  readonly maze: RealMaze;
  /** A range is under a full turn. */
  readonly lamp: Lamp<Exact>;
  readonly meetsStart: boolean;
  readonly within: Real | undefined;
  readonly bounces: number;
  readonly reader: NumberReader;
  readonly work: Pick<SolveOptions, "budget" | "onProgress">;
}

export function readQuestion(given: RealMaze, options: LightOptions): LightQuestion {
  const reader = new NumberReader(reals, readOptions(options));
  requireMaze(given, reader.limits);
  const maze = restoreMaze(given, reader);
  const start =
    options.start === undefined ? (maze.lamp ?? maze.ray)?.start : reader.point(options.start, "start");
  if (!start) {
    const cure = { advice: "give one", options: ["start"] };
    throw new MazeError("no-ray", "the maze has no start for the light", { path: "start" }, cure);
  }
  const within = options.within === undefined ? undefined : reader.number(options.within, "within");
  if (within && within.sign() < 0) {
    throw new MazeError("bad-value", `within must be 0 or more, not ${quote(options.within)}`, {
      path: "within",
    });
  }
  const range = soundRange(maze.lamp?.range);
  return {
    maze,
    lamp: { start, ...(range && { range }) },
    meetsStart: readFlag(options.meetsStart, "meetsStart") ?? (!maze.lamp && maze.ray?.meetsStart === true),
    within: within && Real.from(within),
    bounces: readCount(options.bounces, "bounces", 0) ?? Infinity,
    reader,
    work: options,
  };
}

/** No search gets as far as a count that a double would round. */
export function readCount(
  value: bigint | number | undefined,
  path: string,
  least: number,
): number | undefined {
  if (value === undefined) return undefined;
  const count = Number(toBigInt(value, path));
  if (count >= least) return Math.min(count, Number.MAX_SAFE_INTEGER);
  throw new MazeError("bad-value", `${path} must be ${least} or more, not ${quote(value)}`, { path });
}

export const MOST_PATCHES = 5000;

/** The bound on the patches of a region that is to be drawn. */
export function readMost({ most }: { readonly most?: number }): number {
  return readCount(most, "most", 1) ?? MOST_PATCHES;
}

export function readFlag(value: boolean | undefined, path: string): boolean | undefined {
  if (value === undefined || typeof value === "boolean") return value;
  throw new MazeError("bad-value", `${path} must be true or false, not ${quote(value)}`, { path });
}

function soundRange(range: Lamp<Exact>["range"]): Lamp<Exact>["range"] {
  if (!range || range.degrees.compare(new Rational(360n)) >= 0) return undefined;
  if (range.facing.every((value) => value.sign() === 0)) {
    throw new MazeError("zero-direction", "the lamp faces (0, 0)", { path: "lamp.range.facing" });
  }
  if (range.degrees.numerator > 0n) return range;
  const place = { path: "lamp.range.degrees" };
  throw new MazeError(
    "bad-value",
    "the lamp's range must be wider than 0 degrees",
    place,
    "trace a single ray instead",
  );
}
