import type { RealMaze, Segment } from "../../model/maze.js";
import { ZERO } from "../../numbers/exact.js";
import { type Point, plus } from "../../numbers/vector.js";
import { mazeLegend } from "../legend.js";
import { boxAround } from "../plane.js";
import { type Projection, pointsOf } from "../projection.js";
import { type Scenery, segmentLines } from "../scenery.js";
import type { Attributes } from "../svg.js";
import { markIn } from "../symbols.js";
import type { View } from "../view.js";
import { shortLength } from "../wording.js";
import { Copies } from "./copies.js";
import { gluedPair, glueEntry } from "./glue-marks.js";

/** Copies that are fewer pixels apart than this get thinner lines, so that they do not hide the light. */
const LEAST_ROOM = 40;

function styleFor({ width, height }: View, copies: number): Attributes {
  const room = Math.sqrt((width * height) / copies);
  return room < LEAST_ROOM ? { "stroke-width": (1.8 * room) / LEAST_ROOM } : {};
}

/** A maze with its glued pairs marked, and with every copy of it that is in view if it repeats. */
export function gluedScenery(maze: RealMaze, projection: Projection): Scenery {
  const { glue = [] } = maze;
  const segments = maze.segments.map((segment) => ({
    ...segment,
    from: projection.point(segment.from),
    to: projection.point(segment.to),
  }));
  const glued = new Set(glue.flat());
  const unglued = segments.filter((_, index) => !glued.has(index));
  const targets = maze.targets.map((target) => projection.point(target));
  const points = pointsOf(maze).map((point) => projection.point(point));
  const copies = maze.repeat?.length ? new Copies(maze, projection, boxAround(points)) : undefined;
  return {
    legend: [...mazeLegend({ ...maze, segments: unglued }), ...(glue.length > 0 ? [glueEntry()] : [])],
    bounds: (landmarks) => (copies ? copies.bounds(landmarks) : boxAround([...points, ...landmarks])),
    elements(view) {
      const offsets: Point[] = copies ? (copies.offsetsIn(view) ?? []) : [[ZERO, ZERO]];
      const everyCopy = (some: readonly Segment[]): Segment[] =>
        offsets.flatMap((offset) =>
          some.map((each) => ({ ...each, from: plus(each.from, offset), to: plus(each.to, offset) })),
        );
      return [
        ...segmentLines(view, everyCopy(unglued), (end) => end, styleFor(view, offsets.length)),
        ...glue.flatMap(([one, other], pair) => {
          const backwards = { ...segments[other], from: segments[other].to, to: segments[other].from };
          return gluedPair(view, pair, everyCopy([segments[one], backwards]));
        }),
        ...offsets.flatMap((offset) => targets.map((target) => markIn(view, "goal", plus(target, offset)))),
      ];
    },
    note(view) {
      if (!copies) return "";
      if (copies.offsetsIn(view)) return "The maze repeats for ever.";
      return `The maze repeats for ever, and has too many copies to draw in a view ${shortLength(view.box.width)} wide.`;
    },
  };
}
