import fc from "fast-check";
import { expect, test } from "vitest";
import * as lattice from "../../../src/index.js";
import { createMaze, parseMaze, stringifyMaze } from "../../../src/real.js";
import { seeded } from "../../mazes.js";

const triangle = (polygon, rest = {}) => createMaze({ polygons: [polygon], ...rest });
const vertices = ({ segments }) => segments.map(({ from }) => `${from}`);

test("a triangle has its angles in the given ratio, anticlockwise, on either lattice", () => {
  const share = fc.oneof(fc.integer({ min: 1, max: 6 }), fc.constantFrom(1.994, 22.3, 3.17));
  fc.assert(
    fc.property(fc.tuple(share, share, share), fc.boolean(), (angles, isSkew) => {
      const maze = triangle({ angles, from: [2, 1], to: [-1, 3] }, isSkew ? { lattice: "triangular" } : {});
      const headings = maze.segments.map(({ from, to }) => {
        const [x, y] = [0, 1].map((axis) => to[axis].toNumber() - from[axis].toNumber());
        return isSkew ? Math.atan2((y * Math.sqrt(3)) / 2, x + y / 2) : Math.atan2(y, x);
      });
      const total = angles[0] + angles[1] + angles[2];
      expect(vertices(maze).slice(0, 2)).toEqual(["2,1", "-1,3"]);
      for (const [i, heading] of headings.entries()) {
        const turn = ((heading - headings.at(i - 1)) / Math.PI + 2) % 2;
        expect(1 - turn).toBeCloseTo(angles[i] / total, 10);
      }
    }),
    seeded(12),
  );
});

test("its first edge is by default from (0, 0) to (1, 0), and the lattice entry takes one on its lattice", () => {
  expect(vertices(triangle({ angles: [1, 2, 3] }))).toEqual(["0,0", "1,0", "3/4,sqrt(3)/4"]);
  expect(vertices(lattice.createMaze({ polygons: [{ angles: [1, 1, 2] }] }))[2]).toBe("1/2,1/2");
});

test.each([
  [{ angles: [1, 1, 1, 1] }, "bad-value", "polygons[0].angles"],
  [{ angles: [1, 0, 1] }, "bad-value", "polygons[0].angles[1]"],
  [{ angles: [1, "sqrt(2)", 1] }, "bad-number", "polygons[0].angles[1]"],
  [{ angles: [1, 2, 3], points: [] }, "bad-value", "polygons[0]"],
  [{ angles: [1, 2, 3], to: [0, 0] }, "zero-length", "polygons[0]"],
  [{ regular: { sides: 3 }, from: [0, 0] }, "unknown-key", "polygons[0].from"],
])("%j is refused as %s at %s", (polygon, code, path) => {
  expect(() => triangle(polygon)).toThrow(expect.objectContaining({ code, place: { path } }));
});

test.each([
  [{ polygons: [{ angles: [1, 2, 3] }] }, 2],
  [{ targets: [["sqrt(3 + 2*sqrt(2))", "cos(33.3deg)"]] }, 2],
  [{ polygons: [{ angles: [3.17, 90, 86.83] }] }, 3],
  [{ targets: [["sqrt(1 + sqrt(2))", 0]] }, 3],
  [{ targets: [["cos(1deg)", "cos(pi/101)"]] }, 3],
  [{ beam: { from: [0, 0], to: [0, 1], direction: "22.3deg" } }, 3],
])("%j is written as version %i, and reads back", (file, version) => {
  const text = stringifyMaze(createMaze(file));
  expect(JSON.parse(text).version).toBe(version);
  expect(stringifyMaze(parseMaze(text))).toBe(text);
});
