import { beam, type Exact, type Opening } from "@mirror-maze/maze/real";
import type { SharedFlags } from "../flags/groups.js";
import { type FlagValues, ifGiven } from "../flags/values.js";
import { beamText } from "../readable/beam.js";
import type { Question } from "./question.js";

export interface BeamFlags extends SharedFlags {
  readonly from?: string;
  readonly to?: string;
}

export const askBeam: Question<BeamFlags> = (flags, { values }) => {
  const opening = readOpening(flags, values);
  return {
    needsNoSource: givesWholeBeam(flags),
    answer(job) {
      const result = beam(job.maze, { ...job.options, ...opening });
      return [flags.json ? JSON.stringify(result) : beamText(result, job)];
    },
  };
};

export function readOpening(
  { from, to }: BeamFlags,
  values: FlagValues,
): Partial<Pick<Opening<Exact>, "from" | "to">> {
  return {
    from: ifGiven(from, (text) => values.point("--from", text)),
    to: ifGiven(to, (text) => values.point("--to", text)),
  };
}

export function givesWholeBeam({ from, to, direction }: BeamFlags): boolean {
  return from !== undefined && to !== undefined && direction !== undefined;
}
