import { createMaze } from "@mirror-maze/maze";
import { expect, test } from "vitest";
import { dragged } from "../../src/editor/dragging.js";
import { itemsOf } from "../../src/editor/items.js";
import { pickInBox, pickStretch } from "../../src/editor/pick.js";
import { point } from "../../src/numbers/exact.js";
import { Viewport } from "../../src/view/viewport.js";

const far = 10n ** 100n;
const maze = createMaze({
  segments: [{ from: [far, "1/3"], to: [far + 4n, "1/3"] }],
  ray: { start: [far, -2], direction: [far + 1n, 3] },
});
// A unit is 32 pixels, and (far, 0) is at (400, 300).
const viewport = new Viewport({ centre: point(far, 0), zoom: 5 }, { width: 800, height: 600 }, maze);

function drag(hit, from, to, subject = maze, more = {}) {
  return dragged(
    subject,
    { ...hit, items: [hit.item], grabbed: viewport.pointAt(from), ...more },
    to,
    viewport,
  );
}

function pickSegment(subject, view, at, reach) {
  return pickStretch(subject, itemsOf(subject, "ray"), view, at, reach);
}

test("moving a segment keeps its fractions and leaves the ray alone", () => {
  const after = drag(pickSegment(maze, viewport, [460, 290], 9), [460, 290], [495, 220]);
  expect(`${after.segments[0].from}`).toBe(`${far + 1n},7/3`);
  expect(after.ray).toBe(maze.ray);
});

test("moving one end keeps the other, and an allowed angle", () => {
  const [segment] = drag(pickSegment(maze, viewport, [527, 290], 9), [527, 290], [499, 196]).segments;
  expect(`${segment.from} ${segment.to}`).toBe(`${far},1/3 ${far + 3n},10/3`);
});

test("moving the start keeps every digit of the direction", () => {
  const { ray } = drag({ item: { kind: "start" } }, [400, 364], [433, 330]);
  expect(`${ray.start} ${ray.direction}`).toBe(`${far + 1n},-1 ${far + 1n},3`);
});

test("the aim locks on to a grid point, and is free between them", () => {
  const aim = (to) => `${drag({ item: { kind: "aim" } }, [464, 364], to).ray.direction}`;
  expect([aim([498, 301]), aim([481, 317])]).toEqual(["3,2", "81,47"]);
});

test("left is as seen along the segment with y up", () => {
  expect([285, 294].map((y) => pickSegment(maze, viewport, [460, y], 9).side)).toEqual(["left", "right"]);
});

test("with y down the same side is still the left one", () => {
  const flipped = new Viewport(viewport.camera, viewport.size, { ...maze, yDown: true });
  expect([315, 306].map((y) => pickSegment(maze, flipped, [460, y], 9).side)).toEqual(["left", "right"]);
});

const spokes = createMaze({
  segments: [
    { from: [far, 0], to: [far + 4n, 0] },
    { from: [far, 3], to: [far, 0] },
    { from: [far + 4n, 0], to: [far + 4n, 3] },
  ],
  ray: maze.ray,
});
const ends = ({ segments }) =>
  segments.map(({ from, to }) => `${from} ${to}`.replaceAll(`${far}`.slice(0, -1), ""));
const corner = { item: { kind: "segment", index: 0 }, end: "from" };

test("a corner takes along every segment that meets there, unless it is taken alone", () => {
  expect(ends(drag(corner, [400, 300], [433, 267], spokes))).toEqual(["1,1 4,0", "0,3 1,1", "4,0 4,3"]);
  expect(ends(drag(corner, [400, 300], [433, 300], spokes, { isAlone: true }))[1]).toBe("0,3 0,0");
});

test("a corner is not dropped where it would leave a segment with no length", () => {
  expect(drag(corner, [400, 300], [400, 204], spokes)).toBe(spokes);
});

test("a box holds what lies wholly in it, and all of that moves together", () => {
  const items = pickInBox(spokes, itemsOf(spokes, "ray"), viewport, [540, 310], [390, 250]);
  expect(items).toEqual([{ kind: "segment", index: 0 }]);
  const after = drag(corner, [400, 300], [432, 300], spokes, {
    items: [...items, { kind: "segment", index: 2 }],
  });
  expect(ends(after)).toEqual(["1,0 5,0", "0,3 0,0", "5,0 5,3"]);
});
