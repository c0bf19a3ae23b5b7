import fc from "fast-check";
import { expect, it } from "vitest";
import { bands, createMaze, prepare, Real, trace } from "../../../src/real.js";
import { box } from "../../mazes.js";

const regular = (sides) => ({ regular: { sides, from: [0, 0], to: [1, 0] } });
const start = ["1/2", "1/3"];
const inRoom = (polygon, direction, more = {}) =>
  createMaze({ polygons: [polygon], ray: { start, direction }, ...more });
const shortly = { horizon: 5, prove: true };

it.each([
  ["the box along (1, sqrt 2)", inRoom(box(7, 4), [1, "sqrt(2)"])],
  ["the box at 17°", inRoom(box(7, 4), "17deg")],
  ["the pentagon along (1, 2)", inRoom(regular(5), [1, 2])],
])("%s is endless", (_, maze) => {
  expect(trace(maze, shortly)).toMatchObject({ fate: "undecided", bounces: 5n, endless: true });
});

it("the proof is tried under the default horizon, and under a given one only on request", () => {
  const maze = inRoom(box(7, 4), [1, "sqrt(2)"]);
  expect(trace(maze)).toMatchObject({ bounces: 10n ** 100n, endless: true });
  expect(trace(maze, { horizon: 5 })).not.toHaveProperty("endless");
  expect(trace(maze, { ...shortly, budget: 20 })).not.toHaveProperty("endless");
});

/**
 * The ray of the unit square that ends at a point after so much time: the straight line back from that point, folded
 * into the square.
 */
function aimedAt(end, direction, time) {
  const folded = direction.map((speed, axis) => {
    const unfolded = Real.from(end[axis]).subtract(Real.from(speed).multiply(time));
    const part = unfolded.subtract(unfolded.floor());
    return unfolded.floor() % 2n === 0n ? [part, speed] : [part.negate().add(1), Real.from(speed).negate()];
  });
  return { start: folded.map(([place]) => place), direction: folded.map(([, speed]) => speed) };
}

it("a ray that is aimed at a corner or a target, however far off, is never called endless", () => {
  const square = prepare(createMaze({ polygons: [box(1, 1)], targets: [["1/3", "1/5"]] }));
  const ends = fc.constantFrom([1, 1], ["1/3", "1/5"]);
  const slopes = fc.constantFrom("sqrt(2)", "(1 + sqrt(5))/2", "3 - sqrt(7)", "tan(36deg)");
  const times = fc.constantFrom(1, 2, 9, 40, 120, 300).map((digits) => `10^${digits} + 1/7`);
  fc.assert(
    fc.property(ends, slopes, times, (end, slope, time) => {
      const outcome = square.trace(aimedAt(end, [1, slope], time), shortly);
      expect([outcome.fate, outcome.endless]).toEqual(["undecided", undefined]);
    }),
    { seed: 120, numRuns: 25 },
  );
  const aimed = aimedAt([1, 1], [1, "sqrt(2)"], "10^120 + 1/7");
  expect(square.trace(aimed)).not.toHaveProperty("endless");
  expect(square.trace(aimed, { horizon: 10n ** 121n }).fate).toBe("corner");
  // With reflecting corners it comes back from there, and never meets another.
  const reflecting = createMaze({ polygons: [box(1, 1)], corners: "reflect", ray: aimed });
  expect(trace(reflecting, shortly).endless).toBe(true);
});

it("a ray whose period lies beyond the horizon is never called endless", () => {
  const turn = ([x, y]) => [Real.sqrt(2).multiply(x).subtract(y), Real.sqrt(2).multiply(y).add(x)];
  const polygons = [{ points: box(1, 1).points.map(turn) }];
  const direction = turn([10n ** 110n, 10n ** 110n + 1n]);
  const maze = createMaze({ polygons, ray: { start: turn(["1/2", "sqrt(2)/3"]), direction } });
  expect(trace(maze, shortly)).not.toHaveProperty("endless");
  expect(trace(maze, { horizon: 10n ** 111n }).bounces).toBe(4n * 10n ** 110n + 2n);
});

// The documentation of sage-flatsurf decomposes this flow into three cylinders and a minimal component.
it("the triangle of angles 2 : 3 : 6 has three bands along its base, and all the rest is endless", () => {
  const side = "sin(3*pi/11)/sin(6*pi/11)";
  const apex = [`${side}*cos(2*pi/11)`, `${side}*sin(2*pi/11)`];
  const found = bands(createMaze({ polygons: [{ points: [[0, 0], [1, 0], apex] }] }), { direction: [1, 0] });
  expect([found.bands.length, found.leftOver.sign(), found.endless.equals(found.leftOver)]).toEqual([
    3,
    1,
    true,
  ]);
});
