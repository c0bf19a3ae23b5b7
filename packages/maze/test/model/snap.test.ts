import { describe, expect, it } from "vitest";
import { snap } from "../../src/model/snap.js";
import { Rational } from "../../src/numbers/rational.js";
import { mazeOf } from "../geometry/plane/support.js";

const HALF = new Rational(1n, 2n);

describe("snap", () => {
  it("moves every point to the nearest multiple, and a half up", () => {
    const maze = mazeOf([["0.24", "-1/4", "sqrt(2)", "3/4", "wall"]], {
      targets: [["-0.3", 7]],
      start: ["0.9", "0.1"],
      name: "Kept",
    });
    const snapped = mazeOf([[0, 0, "3/2", 1, "wall"]], {
      targets: [["-1/2", 7]],
      start: [1, 0],
      name: "Kept",
    });
    expect(snap(maze, HALF)).toEqual(snapped);
  });

  it.each([
    [["99.9", "0.1"], "100,0"],
    [["1e30", 7], `${10n ** 30n},7`],
    [["0.1", "0.3"], "1/10,3/10"],
    [[1, "sqrt(2)"], "1,sqrt(2)"],
  ])("takes the direction %j to %s", (direction, expected) => {
    const { ray, ...maze } = mazeOf([], { start: ["0.1", "-0.1"], direction });
    const beam = { from: ray.start, to: [HALF, HALF], direction: ray.direction };
    const lamp = { start: ray.start, range: { facing: ray.direction, degrees: HALF } };
    const snapped = snap({ ...maze, ray, beam, lamp }, HALF);
    expect([snapped.ray.direction, snapped.beam.direction, snapped.lamp.range.facing].map(String)).toEqual(
      Array(3).fill(expected),
    );
    expect([snapped.beam.from, snapped.lamp.start].map(String)).toEqual(["0,0", "0,0"]);
  });

  it.each([0, 30])("makes a hexagon in six decimals regular, when it is turned by %d degrees", (turn) => {
    const corner = (i) => {
      const angle = ((turn + 60 * i) * Math.PI) / 180;
      return [3.7 + 20 * Math.cos(angle), 8.1 + 20 * Math.sin(angle)].map((value) => value.toFixed(6));
    };
    const drawn = mazeOf([0, 1, 2, 3, 4, 5].map((i) => [...corner(i), ...corner(i + 1)]));
    const { lattice, segments } = snap(drawn, new Rational(20n), "triangular");
    const sides = segments.map(({ from, to }) => [to[0].subtract(from[0]), to[1].subtract(from[1])]);
    expect(lattice).toBe("triangular");
    for (const [index, [x, y]] of sides.entries()) {
      // In the lattice's coordinates, a turn by 60 degrees takes (x, y) to (-y, x + y).
      expect(`${sides[(index + 1) % 6]}`).toBe(`${y.negate()},${x.add(y)}`);
      const [u, v] = [x.toNumber(), y.toNumber()];
      expect(Math.sqrt(u * u + u * v + v * v)).toBeCloseTo(20, 6);
    }
  });

  it("refuses to lose a segment, and a step that is not positive", () => {
    const maze = mazeOf([
      [0, 0, 5, 0],
      [0, 0, "0.1", "0.2"],
    ]);
    expect(() => snap(maze, HALF)).toThrow(
      expect.objectContaining({ code: "zero-length", place: { path: "segments[1]" } }),
    );
    expect(() => snap(maze, new Rational(0n))).toThrow(/more than 0/);
  });
});
