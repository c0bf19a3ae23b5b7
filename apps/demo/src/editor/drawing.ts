import type { Point, Segment } from "@mirror-maze/maze";
import { createMaze, type Exact } from "@mirror-maze/maze/real";
import { batch } from "@preact/signals";
import { explain } from "../explain.js";
import { type ExactPoint, samePoint } from "../numbers/exact.js";
import { viewport } from "../state/camera.js";
import { maze, selection } from "../state/document.js";
import { anchor, isAnyAngle, polygonSides, tool } from "../state/editor.js";
import { complain } from "../state/notice.js";
import { add } from "./arranging.js";
import { cornerAt } from "./pick.js";
import { gridStep, pointStep, snapToAngle, snapToGrid } from "./snap.js";

export function isDrawing(): boolean {
  return tool.value === "mirror" || tool.value === "wall" || tool.value === "polygon";
}

/** Whether the present tool puts points down. */
export function isPlacing(): boolean {
  return isDrawing() || tool.value === "target";
}

/** Where the present tool would put a point that is asked for at `at`. */
export function snapForTool(at: Point): ExactPoint {
  const { camera, lattice } = viewport.value;
  const pixel = viewport.value.pixel(at);
  const corner = pixel && cornerAt(maze.value, viewport.value, pixel);
  if (corner) return corner;
  if (anchor.value && !isAnyAngle.value) return snapToAngle(anchor.value, at, gridStep(camera.zoom), lattice);
  return snapToGrid(at, (isDrawing() ? gridStep : pointStep)(camera.zoom), lattice);
}

/** What the present tool draws from the anchor to `to`, or why it cannot. */
export function strokeTo(to: ExactPoint): readonly Segment<Exact>[] | string {
  const from = anchor.value;
  if (!from || samePoint(from, to)) return [];
  const side = tool.value === "wall" ? "wall" : "mirror";
  if (tool.value !== "polygon") return [{ from, to, left: side, right: side }];
  try {
    const regular = { sides: polygonSides.value, from, to };
    return createMaze({ lattice: maze.value.lattice, polygons: [{ regular }] }).segments;
  } catch (error) {
    return explain(error);
  }
}

let chainStart: ExactPoint | undefined;

/**
 * Begins a chain of segments, or adds one to it. The chain ends when it closes, when it is given the same
 * point twice, or with a polygon.
 */
export function extendChain(to: ExactPoint): void {
  const stroke = strokeTo(to);
  batch(() => {
    if (!anchor.value) chainStart = to;
    const closes = chainStart !== undefined && samePoint(chainStart, to);
    const goesOn = !anchor.value || (stroke.length > 0 && tool.value !== "polygon" && !closes);
    anchor.value = goesOn ? to : undefined;
    if (typeof stroke === "string") complain(`Could not draw the polygon: ${stroke}.`);
    else if (stroke.length > 0) add({ segments: stroke, targets: [] });
  });
}

export function placeTarget(at: ExactPoint): void {
  const index = maze.value.targets.findIndex((other) => samePoint(other, at));
  if (index < 0) add({ segments: [], targets: [at] });
  else selection.value = [{ kind: "target", index }];
}
