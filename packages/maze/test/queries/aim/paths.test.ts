import fc from "fast-check";
import { expect, test } from "vitest";
import { aim, createMaze, prepare } from "../../../src/real.js";
import { box, seeded } from "../../mazes.js";
import { rooms } from "./rooms.js";

const room = createMaze({ polygons: [box(4, 3)], lamp: { start: [1, 1] }, targets: [[3, 1]] });

test("a shot's path is that of its traced ray", () => {
  let bounces = 0;
  const property = fc.property(rooms, (maze) => {
    const prepared = prepare(maze);
    for (const shot of aim(maze, { within: 5, paths: true, digits: 1 }).shots) {
      const path = prepared.tracePath({ ...maze.ray, direction: shot.direction });
      expect(shot.segments).toHaveLength(Number(shot.bounces));
      for (const [i, segment] of shot.segments.entries()) {
        const moment = path.atBounce(i + 1);
        expect(`${shot.points[i + 1]}`).toBe(`${moment.point}`);
        expect(moment.segments).toContain(segment);
        bounces++;
      }
      expect([shot.points[0], shot.points.at(-1), shot.arrival].join(" ")).toBe(
        [maze.ray.start, path.outcome.point, path.outcome.direction].join(" "),
      );
    }
  });
  fc.assert(property, seeded(12));
  expect(bounces).toBeGreaterThan(10);
});

test("a path is exact in JSON, or has the digits that are asked for", () => {
  const second = (options) =>
    JSON.parse(JSON.stringify(aim(room, { first: 2, paths: true, ...options }))).shots[1];
  expect(second({})).toMatchObject({ segments: [0], arrival: ["1", "1"] });
  expect(second({}).points.join(" ")).toBe("1,1 2,0 3,1");
  expect(second({ digits: 2 }).points[2]).toEqual(["3.0", "1.0"]);
});

test("paths cannot be had without the shots", () => {
  expect(() => aim(room, { first: 1, paths: true, count: true })).toThrow(/count leaves out the shots/);
});
