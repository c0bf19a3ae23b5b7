import { trace } from "@mirror-maze/maze";
import { outcomeJson, outcomeText } from "../answers.js";
import type { SharedFlags } from "../settings.js";
import type { Question } from "./question.js";

export interface TraceFlags extends SharedFlags {
  readonly hits?: true;
  readonly rays?: string;
}

export const askTrace: Question<TraceFlags> = ({ json, hits }) => {
  const format = json ? outcomeJson : outcomeText;
  return ({ maze, options }) => [format(trace(maze, { ...options, hits }))];
};
