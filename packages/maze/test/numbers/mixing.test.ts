import { expect, it, vi } from "vitest";
import * as lattice from "../../src/index.js";
import { createMaze, MazeError, parseNumber, Rational, Real, trace, tracePath } from "../../src/real.js";
import { box } from "../mazes.js";

it.each([
  ["add", "2 + sqrt(2)"],
  ["subtract", "2 - sqrt(2)"],
  ["multiply", "2*sqrt(2)"],
  ["divide", "sqrt(2)"],
])("a Rational can %s a Real", (method, expected) => {
  expect(parseNumber("2")[method](parseNumber("sqrt(2)")).equals(Real.parse(expected))).toBe(true);
});

it("a maze's numbers and an answer's mix, either way round", () => {
  const maze = createMaze({ polygons: [box(7, 4)] });
  const [, width] = maze.segments[1].to;
  const [, x] = trace(maze, { start: [0, 0], direction: [1, 1] }).point;
  expect([width.compare(x), x.compare(width), width.equals(x), `${width.subtract(x)}`]).toEqual([
    0,
    0,
    true,
    "0",
  ]);
  expect(width.compare(parseNumber("sqrt(17)"))).toBe(-1);
  expect(lattice.createMaze({ segments: [{ from: [0, 0], to: [x, 0] }] }).segments[0].to[0]).toEqual(width);
});

it("any other operand, and a divisor of 0, get the package's own error", () => {
  for (const operand of [undefined, null, "1", {}])
    expect(() => new Rational(1).add(operand)).toThrow(MazeError);
  expect(() => new Rational(1).divide(Real.from(0))).toThrow(MazeError);
});

it("an engine's limit on a bigint gives the package's own error, which states it", () => {
  const ray = { start: [0, 0], direction: [1, 1] };
  const maze = createMaze({ polygons: [box(10n ** 30n, 7)], ray });
  const path = tracePath(maze);
  const overflow = vi.spyOn(globalThis, "BigInt").mockImplementation(() => {
    throw new RangeError("BigInt is too large to allocate");
  });
  const errors = [() => trace(maze), () => lattice.trace(maze), () => path.atBounce(10n ** 20n)].map(
    (call) => {
      try {
        return call();
      } catch (error) {
        return error;
      }
    },
  );
  overflow.mockRestore();
  for (const error of errors)
    expect(error).toMatchObject({ code: "limit", message: expect.stringContaining("2^20 bits") });
});
