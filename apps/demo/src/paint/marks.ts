import { strokeTo } from "../editor/drawing.js";
import { partnerOf } from "../editor/gluing.js";
import { aimedBy, type Item } from "../editor/items.js";
import { pixelsOf } from "../editor/pick.js";
import { counted, pairText } from "../numbers/format.js";
import { maze, selection } from "../state/document.js";
import { anchor, crosshair, hover, selectionBox, tool } from "../state/editor.js";
import { visibleItems } from "../state/light.js";
import { faultySegments, hits } from "../state/solution.js";
import type { Pixel } from "../view/viewport.js";
import { type Brush, closed } from "./brush.js";
import { paintAim } from "./light.js";
import { paintSegments } from "./segments.js";

/** The glow behind what is selected, pointed at, or at fault. */
export function paintHalos(brush: Brush): void {
  for (const index of faultySegments.value) paintHalo(brush, { kind: "segment", index }, brush.palette.fault);
  for (const item of selection.value) paintHalo(brush, item, brush.palette.halo);
  if (hover.value) paintHalo(brush, hover.value.item, brush.palette.halo);
}

/** The editor's handles and hints. A saved picture has none of them. */
export function paintHandles(brush: Brush): void {
  const [only, another] = selection.value;
  if (only?.kind === "segment" && !another) paintEnds(brush, only);
  for (const item of visibleItems.value) {
    const ray = aimedBy(maze.value, item);
    if (ray) paintAim(brush, ray);
  }
  paintHoverLabel(brush);
  paintCrosshair(brush);
  if (selectionBox.value) paintBox(brush, ...selectionBox.value);
}

function paintHalo(brush: Brush, item: Item, colour: string): void {
  const pixels = pixelsOf(maze.value, item, brush.viewport);
  if (pixels.length === 1) brush.disc(pixels[0], 17, colour);
  else brush.lines([pixels], { colour, width: 15 });
}

/** The handles of a segment, and letters that say which side is which. */
function paintEnds(brush: Brush, segment: Item & { index: number }): void {
  const [from, to] = pixelsOf(maze.value, segment, brush.viewport);
  if (!to) return;
  const scale = (19 * brush.viewport.up) / (Math.hypot(to[0] - from[0], to[1] - from[1]) || 1);
  const [x, y] = [(from[0] + to[0]) / 2, (from[1] + to[1]) / 2];
  const [leftX, leftY] = [(to[1] - from[1]) * scale, (from[0] - to[0]) * scale];
  if (partnerOf(maze.value, segment.index) === undefined) {
    brush.text([x + leftX, y + leftY], "L", {});
    brush.text([x - leftX, y - leftY], "R", {});
  }
  for (const end of [from, to]) brush.ring(end, 6, brush.palette.ink);
}

function paintHoverLabel(brush: Brush): void {
  const { item, side } = hover.value ?? {};
  if (item?.kind !== "segment" || !side) return;
  const [from, to] = pixelsOf(maze.value, item, brush.viewport);
  if (!to) return;
  const count = hits.value?.[item.index];
  const switched = maze.value.segments[item.index][side] === "wall" ? "mirror" : "wall";
  const partner = partnerOf(maze.value, item.index);
  const name = `segment ${item.index}${partner === undefined ? "" : `, glued to ${partner}`}`;
  const story = count === undefined ? name : `${name}: ${counted(count, "hit")}`;
  const text = tool.value === "side" && partner === undefined ? `make this side a ${switched}` : story;
  brush.label([(from[0] + to[0]) / 2, (from[1] + to[1]) / 2], text, 38);
}

function paintCrosshair(brush: Brush): void {
  const stroke = crosshair.value && strokeTo(crosshair.value);
  if (typeof stroke === "object") {
    const lines = stroke.segments.map(({ from, to }) => brush.viewport.outline([from, to]));
    brush.lines(lines, { colour: brush.palette.halo, width: 15 });
    paintSegments(brush, stroke);
  }
  for (const point of [anchor.value, crosshair.value]) {
    const at = point && brush.viewport.pixel(point);
    if (!at) continue;
    brush.ring(at, 5, brush.palette.ink);
    if (point === crosshair.value) brush.label(at, pairText(point));
  }
}

function paintBox(brush: Brush, a: Pixel, b: Pixel): void {
  const corners: Pixel[] = [a, [b[0], a[1]], b, [a[0], b[1]]];
  brush.fill(corners, brush.palette.halo, 0.4);
  brush.lines([closed(corners)], { colour: brush.palette.ink, width: 1, isDashed: true });
}
