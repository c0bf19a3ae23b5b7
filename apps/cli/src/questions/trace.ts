import { trace } from "@mirror-maze/maze/real";
import type { SharedFlags } from "../flags/groups.js";
import { outcomeText } from "../readable/outcome.js";
import { givesWholeRay, type Question } from "./question.js";

export interface TraceFlags extends SharedFlags {
  readonly hits?: true;
  readonly eachTarget?: true;
  readonly rays?: string;
}

export const askTrace: Question<TraceFlags> = (flags) => ({
  needsNoSource: givesWholeRay(flags),
  answer(job) {
    const outcome = trace(job.maze, { ...job.options, hits: flags.hits, eachTarget: flags.eachTarget });
    return [flags.json ? JSON.stringify(outcome) : outcomeText(outcome, job)];
  },
});
