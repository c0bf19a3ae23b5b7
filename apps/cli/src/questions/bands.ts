import { bands } from "@mirror-maze/maze/real";
import type { SharedFlags } from "../flags/groups.js";
import { bandsText } from "../readable/bands.js";
import type { Question } from "./question.js";

export const askBands: Question<SharedFlags> = (flags) => ({
  needsNoSource: flags.direction !== undefined,
  answer(job) {
    const result = bands(job.maze, job.options);
    return [flags.json ? JSON.stringify(result) : bandsText(result, job)];
  },
});
