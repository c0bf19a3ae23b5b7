import type { RealMaze } from "../model/maze.js";
import { minus } from "../numbers/vector.js";
import { detailsOf } from "./details.js";
import { lineEntry, markEntry } from "./legend.js";
import { type DrawablePath, type Leg, type PathEnd, type Sketch, sketchOf, visible } from "./legs.js";
import type { CountWriter, Overlay } from "./overlay.js";
import { type Coordinate, Projection } from "./projection.js";
import { lines, mark, markIn } from "./symbols.js";
import type { View } from "./view.js";
import { counted } from "./wording.js";

/** For each way to end: the legend's word for its mark, and the caption's words before the bounces. */
const ENDINGS: Record<PathEnd["fate"], readonly [meaning: string, words: string]> = {
  absorbed: ["end", "is absorbed by a wall after"],
  corner: ["end", "stops at a corner after"],
  target: ["end", "reaches a target after"],
  escaped: ["escape", "escapes after"],
  periodic: ["return", "repeats itself after"],
  undecided: ["horizon", "has met no fate by the horizon of"],
};

/** The room, in pixels, that the arrow on the first leg needs. */
const ARROW_ROOM = 22;

/** One ray's path: all its legs, or `limit` of them at its two ends. */
export function pathOverlay<Time extends Coordinate>(
  maze: RealMaze,
  path: DrawablePath<Time>,
  limit: bigint,
): Overlay {
  const projection = projectionFor(maze, path);
  return sketchOverlay(sketchOf(path, projection, limit), projection);
}

export function projectionFor<Time extends Coordinate>(maze: RealMaze, path: DrawablePath<Time>): Projection {
  const { point, direction } = path.atBounce(0);
  return new Projection(maze, [point, direction]);
}

export function sketchOverlay(sketch: Sketch, projection: Projection): Overlay {
  const { outcome, start, first, leftOut, last } = sketch;
  return {
    projection,
    landmarks: [start],
    legend: [
      markEntry("start", "start"),
      ...(first.length > 0 ? [lineEntry("first-legs", leftOut > 0n ? "first legs" : "path")] : []),
      ...(last.length > 0 ? [lineEntry("last-legs", "last legs")] : []),
      markEntry(outcome.fate, ENDINGS[outcome.fate][0]),
    ],
    behind: (view) => [lines("last-legs", visible(view, last)), lines("first-legs", visible(view, first))],
    inFront: (view) => [arrow(view, first.at(0)), markIn(view, "start", start), endMark(view, sketch)],
    summary: (write) => fateSummary(outcome, write) + omission(sketch, write),
    details: (bounds) => detailsOf(sketch, bounds),
  };
}

function arrow(view: View, leg: Leg | undefined): string {
  const [line] = visible(view, leg ? [leg] : []);
  if (!leg || !line || Math.hypot(line[1][0] - line[0][0], line[1][1] - line[0][1]) < ARROW_ROOM) return "";
  return markIn(view, "aim", leg.from, leg.to ? minus(leg.to, leg.from) : leg.vector);
}

export function endMark(view: View, { outcome: { fate }, end, leaving }: Sketch): string {
  if (fate !== "escaped") return markIn(view, fate, end, fate === "undecided" ? leaving : undefined);
  const line = view.ray(end, leaving);
  return line ? mark(fate, line[1], view.heading(leaving)) : "";
}

export function fateSummary({ fate, bounces, turns = bounces, shift }: PathEnd, write: CountWriter): string {
  const corners = turns === bounces ? "" : `, in ${counted(turns, "turn", write)}`;
  const beyond = fate === "undecided" ? " What it does later is undecided." : "";
  const moved = shift?.some((part) => `${part}` !== "0") ? ", in another copy of the maze" : "";
  return `The ray ${ENDINGS[fate][1]} ${counted(bounces, "bounce", write)}${corners}${moved}.${beyond}`;
}

function omission({ first, leftOut, last }: Sketch, write: CountWriter): string {
  if (leftOut === 0n) return "";
  const omitted = ` The picture leaves out ${counted(leftOut, "leg", write)}`;
  if (last.length === 0) return `${omitted}.`;
  return `${omitted}; the first ${write(BigInt(first.length))} and the last ${write(BigInt(last.length))} are drawn.`;
}
