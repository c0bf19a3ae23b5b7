import fc from "fast-check";
import { expect, test } from "vitest";
import { Regions } from "../../../../src/geometry/mesh/light/regions.js";
import { aim, createMaze, parseMaze } from "../../../../src/real.js";
import { box, seeded } from "../../../mazes.js";
import { lampIn, rooms } from "../../../queries/aim/rooms.js";

const polygon = (...coordinates) => ({
  points: coordinates.flatMap((x, i) => (i % 2 ? [] : [[x, coordinates[i + 1]]])),
});

test("no target that a shot reaches is called dark", () => {
  let dark = 0;
  const { segments: pen } = createMaze({ polygons: [polygon(1, 1, 4, 1, 4, 4, 1, 4)] });
  const property = fc.property(rooms, (room) => {
    const maze = { ...room, segments: [...room.segments, ...pen] };
    const lit = lampIn(maze);
    const regions = new Regions(lit);
    const { counts } = aim(maze, { bounces: 2, count: true, digits: 1 });
    for (const [vertex, targets] of lit.mesh.targets.entries()) {
      if (!targets || regions.mayBeLit(vertex)) continue;
      expect(counts[targets[0]]).toBe(0n);
      dark++;
    }
  });
  fc.assert(property, seeded(15));
  expect(dark).toBeGreaterThan(2);
});

test.each(["stop", "reflect", "graze"])(
  "`first` ends at a target in a box within the room (%s)",
  (corners) => {
    const polygons = [box(9, 9), polygon(4, 4, 6, 4, 6, 6, 4, 6)];
    const maze = createMaze({ polygons, corners, lamp: { start: [1, 4] }, targets: [[5, 5]] });
    expect(aim(maze, { first: 1, budget: 1_000_000 })).toMatchObject({
      counts: [0n],
      shots: [],
      sealed: true,
      shares: { undecided: "1" },
    });
  },
);

test("light that runs out is followed to its end, though the target is sealed off", () => {
  const maze = createMaze({ polygons: [box(2, 2)], lamp: { start: [5, 1] }, targets: [[1, 1]] });
  expect(aim(maze, { first: 1 })).toMatchObject({ sealed: true, shares: { escaped: "1" } });
});

test("a ray that grazes gets between touching blocks, and along a wall out of a room", () => {
  const touching = parseMaze("####\n#X##\n##T#\n####\n", { legend: "T=target" });
  expect(aim({ ...touching, corners: "graze" }, { first: 1 }).counts).toEqual([1n]);
  expect(aim({ ...touching, corners: "stop" }, { first: 1 }).sealed).toBe(true);

  const polygons = [polygon(0, 0, 8, 0, 8, 2, 4, 2, 4, 4, 0, 4)];
  const bent = createMaze({ polygons, corners: "graze", lamp: { start: [1, 2] }, targets: [[10, 2]] });
  expect(aim(bent, { first: 1 }).counts).toEqual([1n]);
});
