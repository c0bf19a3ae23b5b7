import { type AimOptions, aim } from "@mirror-maze/maze/real";
import { UsageError } from "../errors.js";
import type { SharedFlags } from "../flags/groups.js";
import { type FlagValues, ifGiven } from "../flags/values.js";
import { shotsText } from "../readable/shots.js";
import type { Question } from "./question.js";

export interface AimFlags extends SharedFlags {
  readonly within?: string;
  readonly bounces?: string;
  readonly first?: string;
  readonly count?: true;
  readonly eachTarget?: true;
  readonly paths?: true;
}

export const askAim: Question<AimFlags> = (flags, { values }) => {
  const bounds = readBounds(flags, values);
  if (Object.values(bounds).every((bound) => bound === undefined)) {
    throw new UsageError("say how far to look, with --within LENGTH, --bounces N or --first N");
  }
  return {
    needsNoSource: flags.start !== undefined,
    answer(job) {
      const { count, eachTarget, paths } = flags;
      const result = aim(job.maze, { ...job.options, ...bounds, count, eachTarget, paths });
      return [flags.json ? JSON.stringify(result) : shotsText(result, job)];
    },
  };
};

export function readBounds(
  { within, bounces, first }: AimFlags,
  values: FlagValues,
): Pick<AimOptions, "within" | "bounces" | "first"> {
  return {
    within: ifGiven(within, (text) => values.number("--within", text)),
    bounces: ifGiven(bounces, (text) => values.count("--bounces", text)),
    first: ifGiven(first, (text) => values.count("--first", text)),
  };
}
