import { gridStep, snapToGrid } from "../editor/snap.js";
import { log2, minus, point } from "../numbers/exact.js";
import { ticksAlong } from "../view/axes.js";
import type { Pixel } from "../view/viewport.js";
import type { Brush } from "./brush.js";

export function paintGrid(brush: Brush): void {
  const { camera, lattice, size } = brush.viewport;
  const step = gridStep(camera.zoom);
  const [x, y] = brush.viewport.pixel(snapToGrid(camera.centre, step, lattice)) ?? [0, 0];
  const gap = 2 ** (log2(step) + camera.zoom) * lattice.rise;
  const reach = Math.hypot(size.width, size.height) / 2 + 2 * gap;
  const count = Math.ceil(reach / gap);
  const lines: Pixel[][] = [];
  for (const axis of lattice.gridAxes) {
    const [dx, dy] = brush.viewport.heading([BigInt(axis[0]), BigInt(axis[1])]);
    for (let index = -count; index <= count; index++) {
      const [cx, cy] = [x - dy * gap * index, y + dx * gap * index];
      lines.push([
        [cx - dx * reach, cy - dy * reach],
        [cx + dx * reach, cy + dy * reach],
      ]);
    }
  }
  // One by one: a single path that crosses itself this often is slow to rasterise.
  for (const line of lines) brush.lines([line], { colour: brush.palette.grid, width: 1 });
  for (const direction of [point(1, 0), point(0, 1)]) {
    const axis = [direction, minus(point(0, 0), direction)].map((way) => ({
      from: point(0, 0),
      direction: way,
    }));
    brush.lines([brush.viewport.outline(axis)], { colour: brush.palette.quiet, width: 1, alpha: 0.3 });
  }
}

/** The numbers of the axes. They run along the bottom and the left edge, so that they are always in sight. */
export function paintAxes(brush: Brush): void {
  const { viewport, palette } = brush;
  const { width, height } = viewport.size;
  const lettering = { colour: palette.quiet, size: 10.5 };
  for (const { at, text } of ticksAlong(viewport, 0, [24, height - 9], [width - 12, height - 9])) {
    brush.text(at, text, lettering);
    brush.reserve(at, 7 * text.length, 12);
  }
  for (const { at, text } of ticksAlong(viewport, 1, [5, 8], [5, height - 22])) {
    brush.text(at, text, { ...lettering, align: "start" });
    brush.reserve(at, 14 * text.length, 12);
  }
}
