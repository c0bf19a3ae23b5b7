import { Rational } from "@mirror-maze/maze";
import { createMaze, trace } from "@mirror-maze/maze/real";
import { expect, test } from "vitest";
import { itemsOf } from "../../src/editor/items.js";
import { changeOfCoordinates, mirrorImage, moved, turn } from "../../src/editor/motions.js";
import { point } from "../../src/numbers/exact.js";
import { isEqual } from "../../src/state/equal.js";

/** A room with one wall, whose sides matter, so that any wrong motion changes the answer. */
const roomOn = (lattice) =>
  createMaze({
    lattice,
    segments: [
      { from: [0, 0], to: [7, 0] },
      { from: [7, 0], to: [7, 4], right: "wall" },
      { from: [7, 4], to: [0, 4] },
      { from: [0, 4], to: [0, 0], left: "wall" },
    ],
    ray: { start: [1, "1/3"], direction: [2, 5] },
  });
const movedWhole = (maze, motion) => moved(maze, itemsOf(maze, "ray"), motion);
const centre = point(2, 1);

test.each(["square", "triangular"])(
  "turning or mirroring a whole %s maze leaves its answer alone",
  (lattice) => {
    const room = roomOn(lattice);
    const motions = [
      ...[90, 60, 36].map((degrees) => turn(centre, new Rational(degrees), lattice)),
      ...["upright", "level"].map((line) => mirrorImage(centre, line, lattice)),
    ];
    const answer = (maze) => {
      const { fate, bounces, length, segments } = trace(maze);
      return { fate, bounces, length, segments };
    };
    expect(answer(room).bounces).toBeGreaterThan(0n);
    for (const motion of motions) expect(answer(movedWhole(room, motion))).toEqual(answer(room));
  },
);

test("five turns by 72° come back exactly, to rational numbers", () => {
  const room = roomOn("square");
  const motion = turn(centre, new Rational(72), "square");
  const turned = [1, 2, 3, 4, 5].reduce((maze) => movedWhole(maze, motion), room);
  expect(turned).toEqual(room);
  expect(isEqual(movedWhole(room, motion), room)).toBe(false);
});

test("a turn goes from the x axis towards the y axis, and a mirror's line stays put", () => {
  const origin = point(0, 0);
  expect(`${turn(origin, new Rational(90), "square").point(point(1, 0))}`).toBe("0,1");
  expect(`${turn(origin, new Rational(60), "triangular").point(point(1, 0))}`).toBe("0,1");
  expect(`${mirrorImage(origin, "level", "triangular").point(point(0, 1))}`).toBe("1,-1");
  expect(`${mirrorImage(origin, "upright", "triangular").point(point(-1, 2))}`).toBe("-1,2");
});

test("a room that is copied to other coordinates keeps its shape, and so its answer", () => {
  const systems = ["square", "triangular"].flatMap((lattice) => [{ lattice }, { lattice, yDown: true }]);
  for (const from of systems) {
    const { fate, bounces, length } = trace(roomOn(from.lattice));
    for (const to of systems) {
      const copy = { ...movedWhole(roomOn(from.lattice), changeOfCoordinates(from, to)), ...to };
      expect(trace(copy)).toMatchObject({ fate, bounces, length });
    }
  }
});
