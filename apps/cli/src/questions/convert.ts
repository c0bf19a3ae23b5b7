import { MazeError, type RealMaze, stringifyMaze } from "@mirror-maze/maze/real";
import type { SharedFlags } from "../flags/groups.js";
import type { Job } from "../job.js";
import { printable } from "../text.js";
import { givesWholeRay, type Question } from "./question.js";

export const askConvert: Question<SharedFlags> = (flags) => ({
  needsNoSource: givesWholeRay(flags),
  answer: (job) => [
    stringifyMaze({ ...job.maze, ...lightOf(job) })
      .trimEnd()
      .split("\n")
      .map(printable)
      .join("\n"),
  ],
});

/** What the flags make of the file's ray, so that the file traces as the same flags would. */
function lightOf({ maze: { ray, lamp }, options }: Job): Pick<RealMaze, "ray" | "lamp"> {
  const {
    start = ray?.start ?? lamp?.start,
    direction = ray?.direction,
    meetsStart = ray?.meetsStart,
  } = options;
  if (start && direction) return { ray: { start, direction, meetsStart } };
  if (direction || meetsStart) {
    const missing = start ? "direction" : "start";
    throw new MazeError("no-ray", `the ray has no ${missing}`, undefined, {
      advice: "give one",
      options: [missing],
    });
  }
  return start ? { lamp: { ...lamp, start } } : {};
}
