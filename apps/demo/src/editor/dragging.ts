import type { Point } from "@mirror-maze/maze";
import { type ExactPoint, exp2, minus, nearbyPoint, point, samePoint, times } from "../numbers/exact.js";
import type { Pixel, Viewport } from "../view/viewport.js";
import { type Draft, withBeam, withSegment } from "./edits.js";
import { areEquallyLong, partnerOf } from "./gluing.js";
import { aimedBy, type Item, pointsOf, withAim } from "./items.js";
import { gluing, moved, translation } from "./motions.js";
import { cornerAt, distance, type Hit, MAGNET_PIXELS } from "./pick.js";
import { gridStep, pointStep, snapToAngle, snapToGrid } from "./snap.js";

/** What a drag holds. */
export interface Grip extends Hit {
  /** The point where it was taken hold of. */
  readonly grabbed: Point;
  /** All that is selected, the item included. */
  readonly items: readonly Item[];
  /** Whether a segment's end leaves the others at its corner behind. */
  readonly isAlone?: boolean;
  /** Whether a segment's free end may leave the lattice's angles. */
  readonly isAnyAngle?: boolean;
}

/** The maze after what is held is dragged to the pixel `to`. Nothing else in it changes. */
export function dragged(maze: Draft, grip: Grip, to: Pixel, viewport: Viewport): Draft {
  const { item, items, end, grabbed } = grip;
  const { camera, lattice } = viewport;
  const at = viewport.pointAt(to);
  const landing = () => cornerAt(maze, viewport, to) ?? snapToGrid(at, pointStep(camera.zoom), lattice);

  const ray = aimedBy(maze, item);
  if (ray) {
    const direction = aimAt(maze, ray.start, to, viewport);
    return samePoint(direction, point(0, 0)) ? maze : withAim(maze, item, direction);
  }
  const points = pointsOf(maze, item);
  if (items.length === 1 && points.length === 1) {
    return moved(maze, items, translation(minus(landing(), points[0])));
  }
  if (items.length > 1 || !end) {
    return moved(maze, items, translation(snapToGrid(minus(at, grabbed), gridStep(camera.zoom), lattice)));
  }
  if (item.kind === "segment") return withCornerAt(maze, { ...grip, end }, item.index, to, viewport);
  const free = landing();
  return samePoint(free, points[end === "from" ? 1 : 0]) ? maze : withBeam(maze, { [end]: free });
}

/** Moves an end of a segment, and with it the ends of all the others that meet there. */
function withCornerAt(
  maze: Draft,
  { end, isAlone, isAnyAngle }: Grip & Required<Pick<Hit, "end">>,
  index: number,
  to: Pixel,
  viewport: Viewport,
): Draft {
  const { camera, lattice } = viewport;
  const held = maze.segments[index];
  const meets = (at: ExactPoint) => samePoint(at, held[end]);
  const joined = new Set(isAlone ? [held] : maze.segments.filter((one) => meets(one.from) || meets(one.to)));
  const [at, step] = [viewport.pointAt(to), gridStep(camera.zoom)];
  const free =
    cornerAt(maze, viewport, to) ??
    (joined.size > 1 || isAnyAngle
      ? snapToGrid(at, step, lattice)
      : snapToAngle(held[end === "from" ? "to" : "from"], at, step, lattice));
  if ([...joined].some(({ from, to }) => samePoint(meets(from) ? to : from, free))) return maze;
  const segments = maze.segments.map((one) =>
    joined.has(one) ? { ...one, [meets(one.from) ? "from" : "to"]: free } : one,
  );
  const partner = joined.size === 1 ? partnerOf(maze, index) : undefined;
  if (partner === undefined || !areEquallyLong(held, segments[partner], lattice))
    return { ...maze, segments };
  // The other end of a portal changes alike, so that the two stay equally long.
  const image = gluing(held, segments[partner], maze.lattice).point(free);
  return withSegment({ ...maze, segments }, partner, { [end === "from" ? "to" : "from"]: image });
}

/** Straight at a corner or a grid point if the pointer is on one; otherwise its offset in whole pixels. */
function aimAt(maze: Draft, start: ExactPoint, to: Pixel, viewport: Viewport): ExactPoint {
  const { camera, lattice } = viewport;
  const at = viewport.pointAt(to);
  const mark = cornerAt(maze, viewport, to) ?? snapToGrid(at, gridStep(camera.zoom), lattice);
  if (distance(viewport.pixel(mark), to) <= MAGNET_PIXELS) return minus(mark, start);
  const [x, y] = times(minus(at, nearbyPoint(start, camera.zoom)), exp2(camera.zoom));
  return point(Math.round(x.toNumber()), Math.round(y.toNumber()));
}
