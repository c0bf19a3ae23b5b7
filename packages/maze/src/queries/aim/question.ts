import { Real } from "@mirror-maze/reals";
import { MazeError } from "../../errors/maze-error.js";
import type { AnyMaze } from "../../geometry/any-maze.js";
import type { Lamp, RealMaze } from "../../model/maze.js";
import type { Exact } from "../../numbers/exact.js";
import type { ExactInput, VectorInput } from "../../numbers/inputs.js";
import { NumberReader } from "../../numbers/number-reader.js";
import { Rational } from "../../numbers/rational.js";
import { reals } from "../../numbers/real-kind.js";
import type { MemoryAccount } from "../../work/memory.js";
import type { WorkOptions } from "../../work/progress.js";
import { badOption, type Options } from "../options.js";
import type { PrepareOptions, SolveOptions } from "../results.js";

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
  readonly work: WorkOptions;
  readonly account: MemoryAccount;
}

export function readQuestion({ maze, limits, cache }: AnyMaze, options: Options): LightQuestion {
  const reader = new NumberReader(reals, limits);
  const [givenStart, givenLength] = [options.value("start"), options.value("within")];
  const start = givenStart === undefined ? (maze.lamp ?? maze.ray)?.start : reader.point(givenStart, "start");
  if (!start) {
    const cure = { advice: "give one", options: ["start"] };
    throw new MazeError("no-ray", "the maze has no start for the light", { path: "start" }, cure);
  }
  const within = givenLength === undefined ? undefined : reader.number(givenLength, "within");
  if (within && within.sign() < 0) throw badOption("within", "within must be 0 or more", givenLength);
  const range = soundRange(maze.lamp?.range);
  return {
    maze,
    lamp: { start, ...(range && { range }) },
    meetsStart: options.flag("meetsStart") ?? (!maze.lamp && maze.ray?.meetsStart === true),
    within: within && Real.from(within),
    bounces: options.count("bounces", 0) ?? Infinity,
    reader,
    work: options.work,
    account: cache.account,
  };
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
