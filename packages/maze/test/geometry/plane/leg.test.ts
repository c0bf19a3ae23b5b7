import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { seeded } from "../../mazes.js";
import { fly, mazeOf, planeOf, regular, TRIANGLE } from "./support.js";

const partsOf = ({ velocity, moment, phase }) => [...velocity, moment, phase];

function expectEnclosed(leg, bits) {
  const exact = leg.orbit.exact(leg, Infinity);
  for (const [i, ball] of partsOf(leg.orbit.enclose(leg, bits)).entries()) {
    const value = partsOf(exact)[i].divide(exact.scale);
    expect(ball.ends().map((end) => end.compare(value))).toEqual([-1, 1]);
  }
}

describe("a orbit", () => {
  it.each(["square", "triangular"])(
    "keeps the true line in its ball along a path, in the %s basis",
    (lattice) => {
      const maze = mazeOf(TRIANGLE, { start: [1, "1/3"], direction: [7, 3], lattice });
      const { states } = fly(planeOf(maze, 40), maze.ray, 4096);
      for (let i = 1; i <= 4096; i *= 2) expectEnclosed(states[i].leg, 40);
    },
  );

  it("finds any leg again, in any order, among branches", () => {
    const maze = mazeOf([...TRIANGLE, ...regular(5)], { start: [1, "1/3"], direction: [7, "sqrt(2)"] });
    const plane = planeOf(maze);
    const moves = fc.array(fc.tuple(fc.nat(3), fc.nat(7), fc.nat(99)), { minLength: 30, maxLength: 30 });
    fc.assert(
      fc.property(moves, (steps) => {
        const legs = [fly(plane, maze.ray, 0).states[0].leg];
        for (const [back, span, asked] of steps) {
          legs.push(legs.at(-1 - (back % legs.length)).bounce(plane.spans[span]));
          for (const bits of [190, 380]) expectEnclosed(legs[asked % legs.length], bits);
        }
      }),
      seeded(10),
    );
  });
});
