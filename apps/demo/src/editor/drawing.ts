import type { Point, Segment } from "@mirror-maze/maze";
import { createMaze, type Exact } from "@mirror-maze/maze/real";
import { batch } from "@preact/signals";
import { explain } from "../explain.js";
import { type ExactPoint, minus, plus, point, samePoint, times } from "../numbers/exact.js";
import { viewport } from "../state/camera.js";
import { maze, selection } from "../state/document.js";
import { anchor, isAnyAngle, polygonSides, takeTool, tool } from "../state/editor.js";
import { complain } from "../state/notice.js";
import { doubleDirection } from "../view/viewport.js";
import { add } from "./arranging.js";
import type { Parts } from "./edits.js";
import { cornerAt } from "./pick.js";
import { gridStep, pointStep, snapToAngle, snapToGrid } from "./snap.js";

/** How far from the first segment of a portal its second is drawn, in steps of the grid. */
const TWIN_STEPS = 2;

export function isDrawing(): boolean {
  return isChaining() || tool.value === "polygon" || tool.value === "portal";
}

function isChaining(): boolean {
  return tool.value === "mirror" || tool.value === "wall";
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
export function strokeTo(to: ExactPoint): Parts | string | undefined {
  const from = anchor.value;
  if (!from || samePoint(from, to)) return undefined;
  const side = tool.value === "wall" ? "wall" : "mirror";
  const segment: Segment<Exact> = { from, to, left: side, right: side };
  if (isChaining()) return { segments: [segment], targets: [] };
  if (tool.value === "portal") return { segments: [segment, twinOf(segment)], targets: [], glue: [[0, 1]] };
  try {
    const regular = { sides: polygonSides.value, from, to };
    return createMaze({ lattice: maze.value.lattice, polygons: [{ regular }] });
  } catch (error) {
    return explain(error);
  }
}

/** A copy of a segment beside it. It runs the other way, so that a ray keeps its direction through the two. */
function twinOf(segment: Segment<Exact>): Segment<Exact> {
  const [x, y] = doubleDirection(minus(segment.to, segment.from));
  const aside = Math.abs(x) > Math.abs(y) ? point(0, TWIN_STEPS) : point(TWIN_STEPS, 0);
  const by = times(aside, gridStep(viewport.value.camera.zoom));
  return { ...segment, from: plus(segment.to, by), to: plus(segment.from, by) };
}

let chainStart: ExactPoint | undefined;

/**
 * Begins a chain of segments, or adds one to it. The chain ends when it closes, when it is given the same
 * point twice, or with a polygon or a portal.
 */
export function extendChain(to: ExactPoint): void {
  const stroke = strokeTo(to);
  batch(() => {
    if (!anchor.value) chainStart = to;
    const closes = chainStart !== undefined && samePoint(chainStart, to);
    const goesOn = !anchor.value || (stroke !== undefined && isChaining() && !closes);
    anchor.value = goesOn ? to : undefined;
    if (typeof stroke === "string") complain(`Could not draw the polygon: ${stroke}.`);
    else if (stroke) add(stroke);
    if (typeof stroke !== "object" || !stroke.glue) return;
    // The next thing to do is to move the portal's second segment to its place.
    takeTool("select");
    selection.value = selection.value.slice(-1);
  });
}

export function placeTarget(at: ExactPoint): void {
  const index = maze.value.targets.findIndex((other) => samePoint(other, at));
  if (index < 0) add({ segments: [], targets: [at] });
  else selection.value = [{ kind: "target", index }];
}
