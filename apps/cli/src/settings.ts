import { availableParallelism } from "node:os";
import {
  type CornerRule,
  defaultLimits,
  type Limits,
  type Method,
  type Point,
  type TraceOptions,
} from "@mirror-maze/maze";
import type { Command } from "commander";
import { FlagValues } from "./values.js";

/** The flags that every command takes, as typed. */
export interface SharedFlags extends Partial<Record<keyof Limits, string>> {
  readonly start?: string;
  readonly direction?: string;
  readonly ray?: string;
  readonly target?: string[];
  readonly corners?: string;
  readonly method?: string;
  readonly budget?: string;
  readonly threads?: string;
  readonly json?: true;
}

/** What those flags mean. */
export interface Settings {
  /** Reads a command's own flags under the same limits. */
  readonly values: FlagValues;
  readonly options: TraceOptions & { readonly limits: Limits };
  readonly ray: number | "none" | undefined;
  readonly targets: readonly Point[];
  readonly corners: CornerRule | undefined;
  readonly threads: number;
}

const METHODS: readonly Method[] = ["auto", "step", "induction", "surface"];
const CORNER_RULES: readonly CornerRule[] = ["stop", "reflect"];
const LIMITS: Record<keyof Limits, { flag: string; meaning: string; inBytes?: true }> = {
  maxBytes: { flag: "--max-bytes", meaning: "size of a file", inBytes: true },
  maxDepth: { flag: "--max-depth", meaning: "levels of nesting in a file" },
  maxDigits: { flag: "--max-digits", meaning: "digits in a number" },
  maxSegments: { flag: "--max-segments", meaning: "segments in a maze" },
  maxCrossings: { flag: "--max-crossings", meaning: "crossings of segments" },
  maxMemory: { flag: "--max-memory", meaning: "estimated memory for solving", inBytes: true },
};
const LIMIT_NAMES = Object.keys(LIMITS) as (keyof Limits)[];

export function addSharedFlags(command: Command): Command {
  const collect = (value: string, earlier: string[] = []): string[] => [...earlier, value];
  command
    .optionsGroup("The ray:")
    .option("--start <X,Y>", "start here instead")
    .option("--direction <X,Y>", "go this way instead")
    .option("--ray <N>", "take a scene's ray N, counted from 0")
    .option("--target <X,Y>", "also stop on passing this point (repeatable)", collect)
    .option("--corners <RULE>", `${CORNER_RULES.join(" or ")} (default: the file's rule)`)
    .option("--method <NAME>", `${METHODS.join(", ")} (default: auto)`)
    .optionsGroup('Limits ("none" lifts one):')
    .option("--budget <N>", "units of work (default: 2000000 for step, else none)")
    .option("--threads <N>", "threads for several files or rays (default: one for each core)");
  for (const name of LIMIT_NAMES) {
    const { flag, meaning, inBytes } = LIMITS[name];
    const usual = inBytes ? `${defaultLimits[name] / 2 ** 20}M` : defaultLimits[name];
    command.option(`${flag} <${inBytes ? "SIZE" : "N"}>`, `${meaning} (default: ${usual})`);
  }
  return command;
}

export function readSettings(flags: SharedFlags): Settings {
  const limits = readLimits(flags);
  const values = new FlagValues(limits);
  const start = ifGiven(flags.start, (text) => values.point("--start", text));
  const direction = ifGiven(flags.direction, (text) => values.point("--direction", text));
  const picked = ifGiven(flags.ray, (text) => Number(values.whole("--ray", text)));
  const method = ifGiven(flags.method, (text) => values.keyword("--method", text, METHODS));
  const budget = ifGiven(flags.budget, (text) => new FlagValues().bound("--budget", text));
  return {
    values,
    options: { start, direction, method, budget, limits },
    ray: picked ?? (start && direction ? "none" : undefined),
    targets: (flags.target ?? []).map((text) => values.point("--target", text)),
    corners: ifGiven(flags.corners, (text) => values.keyword("--corners", text, CORNER_RULES)),
    threads: Math.min(
      ifGiven(flags.threads, (text) => values.positive("--threads", text)) ?? Infinity,
      availableParallelism(),
    ),
  };
}

export function ifGiven<Value>(text: string | undefined, read: (text: string) => Value): Value | undefined {
  return text === undefined ? undefined : read(text);
}

function readLimits(flags: SharedFlags): Limits {
  const values = new FlagValues();
  const limits = { ...defaultLimits };
  for (const name of LIMIT_NAMES) {
    const { flag, inBytes } = LIMITS[name];
    const text = flags[name];
    if (text !== undefined) limits[name] = inBytes ? values.bytes(flag, text) : values.bound(flag, text);
  }
  return limits;
}
