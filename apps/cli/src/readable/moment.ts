import type { PathMoment, RealMoment } from "@mirror-maze/maze/real";
import type { Job } from "../job.js";
import { cellOf, headingOf, legendRows } from "./grid.js";
import { labelled, type Row } from "./layout.js";
import { NumberWriter } from "./numbers.js";

export function momentText(moment: PathMoment, job: Job): string {
  const numbers = new NumberWriter(job.options.digits, moment.rounded);
  const rows: Row[] = [
    ["bounces", `${moment.bounces}`],
    ...placeRows(moment, job, numbers),
    ["time", numbers.one(moment.time)],
    ["segments", moment.segments.length > 0 ? moment.segments.join(", ") : []],
    ...legendRows(job),
  ];
  return [...labelled(rows, ""), ...numbers.notes].join("\n");
}

/** A moment on one line, for a window of them. */
export function momentLine(moment: PathMoment, job: Job): string {
  const numbers = new NumberWriter(job.options.digits, moment.rounded);
  const rows: Row[] = [...placeRows(moment, job, numbers), ["time", numbers.one(moment.time)]];
  const { segments } = moment;
  if (segments.length > 0) rows.push([segments.length > 1 ? "segments" : "segment", segments.join(" and ")]);
  return `bounce ${moment.bounces}: ${rows.map((row) => row.join(" ")).join(", ")}`;
}

export function placeRows({ point, direction }: RealMoment, { legend }: Job, numbers: NumberWriter): Row[] {
  return [
    ["point", numbers.pair(point) + (legend ? `: ${cellOf(point)}` : "")],
    ["direction", numbers.pair(direction) + (legend ? `: ${headingOf(direction)}` : "")],
  ];
}
