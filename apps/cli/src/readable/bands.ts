import type { BandsResult } from "@mirror-maze/maze/real";
import type { Job } from "../job.js";
import { counted } from "../text.js";
import { legendRows } from "./grid.js";
import { labelled } from "./layout.js";
import { NumberWriter } from "./numbers.js";
import { undecidedAdvice } from "./outcome.js";

export function bandsText({ bands, directions, leftOver, endless, rounded }: BandsResult, job: Job): string {
  const numbers = new NumberWriter(job.options.digits, rounded);
  const headline = `${counted(bands.length, "periodic band")}, in ${counted(directions, "direction")}: the one given and its mirror images`;
  const lines = bands.flatMap(({ bounces, time, area, shift, start, direction }, index) => [
    `band ${index}: each ray repeats after ${counted(bounces, "bounce")}`,
    ...labelled([
      ["bounces", `${bounces}`],
      ["time", numbers.one(time)],
      ["area", numbers.one(area)],
      ["shift", shift ? numbers.pair(shift) : []],
      ["start", numbers.pair(start)],
      ["direction", numbers.pair(direction)],
    ]),
  ]);

  const isDecided = leftOver.equals(endless ?? 0);
  if (!isDecided)
    lines.push(
      `undecided: an area of ${numbers.one(leftOver)} has not closed by the horizon, and may or may not close later`,
    );
  if (endless?.sign()) {
    const area = `${isDecided ? "" : "within that, "}an area of ${numbers.one(endless)}`;
    lines.push(`never closes: ${area} is proved to hold no periodic ray`);
  }
  return [
    headline,
    ...lines,
    ...labelled(legendRows(job), ""),
    ...numbers.notes,
    ...(isDecided ? [] : undecidedAdvice()),
  ].join("\n");
}
