import { Real } from "@mirror-maze/reals";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { PlaneClock } from "../../../src/geometry/plane/clock.js";
import { lengthText } from "../../../src/numbers/real-length.js";
import { seeded } from "../../mazes.js";
import { fly, mazeOf, outline, planeOf, regular, scattered, TRIANGLE, texts, thickets } from "./support.js";

const valuesOf = ({ point, direction, time }) => [...point, ...direction, time];
const roundedTo = (digits, reading) =>
  valuesOf(reading).map((value) => `${Real.parse(value.toDecimal(digits))}`);
const maxDigits = 20_000;

describe("the plane's clock", () => {
  it("rounds as the exact values round, ties and zeros too", () => {
    fc.assert(
      fc.property(
        thickets,
        fc.constantFrom(1, 2, 70),
        fc.constantFrom(undefined, 12),
        (maze, digits, bits) => {
          const plane = planeOf(maze, bits);
          const [exact, rounding] = [
            new PlaneClock(plane.square, { maxDigits }),
            new PlaneClock(plane.square, { maxDigits, digits }),
          ];
          for (const state of fly(plane, maze.ray, 6).states) {
            const reading = exact.read(state);
            const later = reading.time.add("1/4");
            expect(texts(valuesOf(rounding.read(state)))).toEqual(roundedTo(digits, reading));
            expect(texts(valuesOf(rounding.read(state, later)))).toEqual(
              roundedTo(digits, exact.read(state, later)),
            );
            expect(rounding.lengthOf(state)).toBe(
              lengthText(reading.time, plane.squaredNorm(reading.direction)),
            );
          }
        },
      ),
      seeded(50),
    );
  });

  it("moves by the direction in a unit of time, and knows when a time has passed", () => {
    for (const [rows, lattice] of [
      [TRIANGLE, "triangular"],
      [regular(5), "square"],
    ]) {
      const maze = mazeOf(rows, { start: ["1/3", "1/5"], direction: [5, "sqrt(2)"], lattice });
      const plane = planeOf(maze);
      const clock = new PlaneClock(plane.square, { maxDigits });
      const { states } = fly(plane, maze.ray, 20);
      for (const [i, state] of states.slice(1).entries()) {
        const { point, time } = clock.read(state);
        expect(texts(clock.read(states[i], time).point)).toEqual(texts(point));
        const times = [-1000, "-1e-90", 0, "1e-90", 1000].map((offset) => time.add(offset));
        expect(times.map((each) => clock.hasPassed(state, each))).toEqual([true, true, false, false, false]);
      }
    }
  });

  it("goes on from a launch's own count and time", () => {
    const plane = planeOf(mazeOf(TRIANGLE));
    const [one, time] = [Real.from(1), Real.parse("1e50")];
    const { state, span } = plane.cast(
      plane.launch({ point: [one, one], direction: [one.negate(), Real.from(0)], bounces: 7n, time }),
      true,
    );
    expect(plane.bounce(state, span).bounces).toBe(8n);
    expect(`${new PlaneClock(plane.square, { maxDigits }).timeOf(state)}`).toBe(`${10n ** 50n + 1n}`);
  });

  it("rounds to 30 digits past the limit, whatever was read before", () => {
    const maze = scattered(20);
    const plane = planeOf(maze);
    const { states } = fly(plane, maze.ray, 40);
    const clock = new PlaneClock(plane.square, { maxDigits: 600 });
    const forwards = states.map((state) => clock.read(state));
    const exact = states.map((state) => plane.exact(state));
    expect(states.toReversed().map((state) => clock.read(state))).toEqual(forwards.toReversed());
    expect([forwards[1].rounded, forwards[40].rounded]).toEqual([undefined, true]);
    for (const [i, reading] of forwards.entries()) {
      expect(reading.rounded ?? false).toBe(valuesOf(exact[i]).some((value) => value.digits > 600));
      expect(texts(valuesOf(reading))).toEqual(
        reading.rounded ? roundedTo(30, exact[i]) : texts(valuesOf(exact[i])),
      );
    }
  });

  it("rounds the same states whether it reads them in turn or each alone", () => {
    // The first two slopes' reflections share the prime 5, and the last has its own.
    const maze = mazeOf(
      outline([
        [0, 0],
        [20, 10],
        [-4, 17],
      ]),
      { start: [1, 5], direction: [7, 3] },
    );
    const isRounded = (plane, state) =>
      new PlaneClock(plane.square, { maxDigits: 60 }).read(state).rounded ?? false;
    const plane = planeOf(maze);
    const inTurn = fly(plane, maze.ray, 400).states.map((state) => isRounded(plane, state));
    for (let i = 0; i <= 400; i += 8)
      expect(isRounded(plane, fly(plane, maze.ray, i).states[i])).toBe(inTurn[i]);
    expect([inTurn[24], inTurn[400]]).toEqual([false, true]);
  });

  it("reads the end of a path whose exact values have hundreds of thousands of digits", () => {
    const maze = scattered(20);
    const [precise, coarse] = [undefined, 56].map((bits) => {
      const plane = planeOf(maze, bits);
      return new PlaneClock(plane.square, { maxDigits }).read(fly(plane, maze.ray, 20_000).states[20_000]);
    });
    expect(precise.rounded).toBe(true);
    expect(coarse).toEqual(precise);
    const [x, y] = precise.direction;
    expect(x.multiply(x).add(y.multiply(y)).toDecimal(28)).toBe((10).toPrecision(28));
  });

  it("writes irrational lengths", () => {
    expect(lengthText(Real.from(1), Real.parse("2 + sqrt(3)"))).toBe("1.93185165257814");
    expect(lengthText(Real.parse("sqrt(2) * 1e-60"), Real.from(2))).toBe("2.00000000000000e-60");
    expect(lengthText(Real.from(0), Real.sqrt(2))).toBe("0");
  });
});
