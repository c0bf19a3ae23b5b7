import { availableParallelism } from "node:os";
import {
  type CornerRule,
  cornerRules,
  type Exact,
  type LatticeName,
  type Limits,
  latticeNames,
  methods,
  type ParseOptions,
  type Point,
  type Rational,
  type RealTraceOptions,
} from "@mirror-maze/maze/real";
import { UsageError } from "../errors.js";
import type { SharedFlags } from "./groups.js";
import { readLimits } from "./limits.js";
import { FlagValues, ifGiven } from "./values.js";

/** What the shared flags mean. */
export interface Settings {
  readonly flags: SharedFlags;
  /** Reads a command's own flags under the same limits. */
  readonly values: FlagValues;
  readonly limits: Limits;
  readonly threads: number;
  readonly reading: ParseOptions;
  readonly snap: Rational | undefined;
  /** The lattice to snap to. */
  readonly lattice: LatticeName | undefined;
  readonly targets: readonly Point<Exact>[];
  readonly corners: CornerRule | undefined;
  readonly start: Point<Exact> | undefined;
  /** What the library's functions share. An angle's vector depends on the maze, so the direction is not here. */
  readonly solving: Omit<RealTraceOptions, "start" | "direction">;
}

/** @throws {UsageError} if a flag's value cannot be read. */
export function readSettings(flags: SharedFlags): Settings {
  const limits = readLimits(flags);
  const values = new FlagValues(limits);
  const { legend, walls, ignore, only, skipCurves, roundAngles, rings } = flags;
  const ray = ifGiven(flags.ray, (text) => Number(values.whole("--ray", text)));
  const threads = ifGiven(flags.threads, (text) => values.positive("--threads", text));
  ifGiven(flags.direction, (text) => values.direction(text));
  if (flags.lattice !== undefined && flags.snap === undefined)
    throw new UsageError("--lattice names the lattice to round to, so it needs --snap STEP");
  return {
    flags,
    values,
    limits,
    threads: Math.min(threads ?? Infinity, availableParallelism()),
    reading: { limits, ray, legend, walls, ignore, only, skipCurves, roundAngles, rings },
    snap: ifGiven(flags.snap, (text) => values.step("--snap", text)),
    lattice: ifGiven(flags.lattice, (text) => values.keyword("--lattice", text, latticeNames)),
    targets: (flags.target ?? []).map((text) => values.point("--target", text)),
    corners: ifGiven(flags.corners, (text) => values.keyword("--corners", text, cornerRules)),
    start: ifGiven(flags.start, (text) => values.point("--start", text)),
    solving: {
      limits,
      meetsStart: flags.meetStart,
      method: ifGiven(flags.method, (text) => values.keyword("--method", text, methods)),
      horizon: ifGiven(flags.horizon, (text) => values.whole("--horizon", text)),
      digits: ifGiven(flags.digits, (text) => Number(values.whole("--digits", text))),
      budget: ifGiven(flags.budget, (text) => new FlagValues().bound("--budget", text)),
    },
  };
}
