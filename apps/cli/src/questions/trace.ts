import { trace } from "@mirror-maze/maze/real";
import type { SharedFlags } from "../flags/groups.js";
import { outcomeText } from "../readable/outcome.js";
import { givesWholeRay, type Question } from "./question.js";

export interface TraceFlags extends SharedFlags {
  readonly hits?: true;
  readonly eachTarget?: true;
  readonly prove?: true;
  readonly rays?: string;
}

export const askTrace: Question<TraceFlags> = (flags) => ({
  needsNoSource: givesWholeRay(flags),
  answer(job) {
    const { hits, eachTarget, prove } = flags;
    const outcome = trace(job.maze, { ...job.options, hits, eachTarget, prove });
    return [flags.json ? JSON.stringify(outcome) : outcomeText(outcome, job)];
  },
});
