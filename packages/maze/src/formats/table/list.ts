import { isRecord } from "../../errors/record.js";
import type { Segment } from "../../model/maze.js";
import type { Exact } from "../../numbers/exact.js";
import type { NumberReader } from "../../numbers/number-reader.js";
import { type Draft, PLAIN } from "../draft.js";
import { edgesOf } from "../maze-file/polygon.js";
import { readSegment } from "../maze-file/read.js";

export function isShapeList(value: unknown): value is readonly unknown[] {
  return Array.isArray(value) && value.length > 0;
}

/** Reads a JSON list of points as one polygon, or a list of segments. Its first item tells which. */
export function readShapeList(list: readonly unknown[], reader: NumberReader): Draft {
  const format = asSegment(list[0]) ? "segments" : "points";
  const segments: Segment<Exact>[] =
    format === "segments"
      ? list.map((item, index) => readSegment(asSegment(item) ?? item, `[${index}]`, reader))
      : reader.compute("", () => {
          const points = list.map((item, index) => reader.point(item, `[${index}]`));
          return edgesOf(points, "mirror", "mirror", { path: "" });
        });
  return {
    format,
    maze: { segments, targets: [], ...PLAIN },
    placeOf: (subject) => ({ path: "index" in subject ? `[${subject.index}]` : "" }),
  };
}

/** A segment of a maze file, from itself, from four numbers or from a pair of points. */
function asSegment(item: unknown): object | undefined {
  if (!Array.isArray(item)) return isRecord(item) && ("from" in item || "to" in item) ? item : undefined;
  const holdsPoints = typeof item[0] === "object" && item[0] !== null;
  if (holdsPoints) return item.length === 2 ? { from: item[0], to: item[1] } : undefined;
  return item.length === 4 ? { from: item.slice(0, 2), to: item.slice(2) } : undefined;
}
