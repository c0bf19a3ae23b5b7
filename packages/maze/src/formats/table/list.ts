import { MazeError } from "../../errors/maze-error.js";
import { isRecord } from "../../errors/record.js";
import type { NumberReader } from "../../numbers/number-reader.js";
import type { Draft } from "../draft.js";
import { readSegment } from "../maze-file/read.js";
import { MirrorList } from "../mirror-list.js";

export function isShapeList(value: unknown): value is readonly unknown[] {
  return Array.isArray(value) && value.length > 0;
}

/** Reads a JSON list of points as one polygon, or a list of segments and of such lists. Its first item tells which. */
export function readShapeList(list: readonly unknown[], reader: NumberReader): Draft {
  const mirrors = new MirrorList<string>(reader, (path) => ({ path }));
  const add = (items: readonly unknown[], path: string): void => {
    const pathOf = (index: number): string => `${path}[${index}]`;
    if (asSegment(items[0]) === undefined && !holdsLists(items[0])) {
      const vertices = items.map((item, index) => {
        refuseLongPoint(item, items, pathOf(index));
        return { point: reader.point(item, pathOf(index)), origin: pathOf(index) };
      });
      mirrors.addPolygon(vertices, () => ({ path }));
      return;
    }
    for (const [index, item] of items.entries()) {
      const segment = asSegment(item);
      if (segment === undefined && holdsLists(item)) add(item as unknown[], pathOf(index));
      else mirrors.addSegment(readSegment(segment ?? item, pathOf(index), reader), pathOf(index));
    }
  };
  add(list, "");
  return mirrors.draft();
}

/** Whether this is a list of points, or of other lists. */
function holdsLists(item: unknown): boolean {
  return Array.isArray(item) && typeof item[0] === "object" && item[0] !== null;
}

/** A segment of a maze file, from itself, from four numbers or from a pair of points. */
function asSegment(item: unknown): object | undefined {
  if (!Array.isArray(item)) return isRecord(item) && ("from" in item || "to" in item) ? item : undefined;
  if (!holdsLists(item)) return item.length === 4 ? { from: item.slice(0, 2), to: item.slice(2) } : undefined;
  const isPair = item.length === 2 && !holdsLists(item[0]) && asSegment(item[0]) === undefined;
  return isPair ? { from: item[0], to: item[1] } : undefined;
}

/** If every item is as long, no comma has strayed into a number: they are points in space, or rows of tiles. */
function refuseLongPoint(item: unknown, items: readonly unknown[], path: string): void {
  if (!Array.isArray(item) || item.length <= 2) return;
  if (!items.every((other) => Array.isArray(other) && other.length === item.length)) return;
  const problem = `each item has ${item.length} numbers, but a point has 2 and a segment has 4`;
  throw new MazeError(
    "bad-value",
    problem,
    { path },
    {
      advice: "keep only x and y or, if these are rows of tiles, say what each number stands for",
      options: ["legend"],
    },
  );
}
