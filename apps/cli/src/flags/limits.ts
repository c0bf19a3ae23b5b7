import { defaultLimits, type Limits } from "@mirror-maze/maze/real";
import type { Command } from "commander";
import { flagFor } from "../errors.js";
import { FlagValues } from "./values.js";

export type LimitFlags = Partial<Record<keyof Limits, string>>;

const LIMITS: Record<keyof Limits, { meaning: string; inBytes?: true }> = {
  maxBytes: { meaning: "size of a file", inBytes: true },
  maxDepth: { meaning: "levels of nesting in a file" },
  maxDigits: { meaning: "digits in a number" },
  maxSegments: { meaning: "segments in a maze" },
  maxCrossings: { meaning: "crossings of segments" },
  maxMemory: { meaning: "estimated memory for solving, in each thread", inBytes: true },
};
const NAMES = Object.keys(LIMITS) as (keyof Limits)[];

export function addLimitFlags(command: Command): void {
  for (const name of NAMES) {
    const { meaning, inBytes } = LIMITS[name];
    const usual = inBytes ? `${defaultLimits[name] / 2 ** 20}M` : defaultLimits[name];
    command.option(`${flagFor(name)} <${inBytes ? "SIZE" : "N"}>`, `${meaning} (default: ${usual})`);
  }
}

export function readLimits(flags: LimitFlags): Limits {
  const values = new FlagValues();
  const limits = { ...defaultLimits };
  for (const name of NAMES) {
    const text = flags[name];
    if (text === undefined) continue;
    limits[name] = LIMITS[name].inBytes
      ? values.bytes(flagFor(name), text)
      : values.bound(flagFor(name), text);
  }
  return limits;
}
