import { describe, expect, it } from "vitest";
import { classify, createMaze, Real, trace, tracePath } from "../../../src/real.js";
import { box } from "../../mazes.js";

const regular = (sides) => createMaze({ polygons: [{ regular: { sides, from: [0, 0], to: [1, 0] } }] });
const texts = (point) => point.map(String);

describe("in the regular pentagon", { timeout: 60_000 }, () => {
  const period = (rise, options = {}) => {
    const direction = [1, `${rise}*sin(72deg)`];
    const { fate, bounces } = trace(regular(5), { start: ["1/200", 0], direction, ...options });
    return fate === "periodic" ? bounces : fate;
  };

  it.each(["step", "induction", "auto"])("%s finds the short periods", (method) => {
    expect([period(1, { method }), period(20, { method })]).toEqual([230n, 4200n]);
  });

  // Davis, Fuchs and Tabachnikov, "Periodic trajectories in the regular pentagon".
  it("a long period is one of the two that the formula gives", () => {
    expect([22_402_993_077_300n, 36_248_804_248_800n]).toContain(period(6765));
  });

  it.each(["step", "induction"])("%s sees a period just as long as the horizon", (method) => {
    expect([period(1, { method, horizon: 230 }), period(1, { method, horizon: 229 })]).toEqual([
      230n,
      "undecided",
    ]);
  });
});

describe("a box agrees with folding at time 10^60", { timeout: 60_000 }, () => {
  const fold = (value, side) => {
    const laps = value.divide(side).floor();
    const rest = value.subtract(Real.from(side).multiply(laps));
    return { at: laps % 2n === 0n ? rest : rest.negate().add(side), laps };
  };

  it.each([
    [
      [1, "sqrt(2)"],
      [1, "sqrt(2)"],
    ],
    [{ degrees: 17 }, ["cos(17deg)", "sin(17deg)"]],
    ["30deg", ["sqrt(3)/2", "1/2"]],
  ])("along %j", (direction, velocity) => {
    const path = tracePath(createMaze({ polygons: [box(7, 4)] }), {
      start: [1, "1/3"],
      direction,
      horizon: 0,
    });
    const { point, bounces } = path.atTime("1e60");
    const [x, y] = [1, "1/3"].map((from, i) =>
      fold(Real.from(velocity[i]).multiply("1e60").add(from), [7, 4][i]),
    );
    expect([point[0].equals(x.at), point[1].equals(y.at), bounces]).toEqual([true, true, x.laps + y.laps]);
  });
});

it("10^40 bounces out and back, in a heptagon where nothing closes, end at the start", {
  timeout: 60_000,
}, () => {
  const out = tracePath(regular(7), { start: ["1/2", "1/2"], direction: [3, 1] });
  expect([out.outcome.fate, out.outcome.bounces]).toEqual(["undecided", 10n ** 100n]);
  const far = out.atBounce(10n ** 40n);
  const turned = out.atTime(far.time.add("1e-90"));
  const direction = turned.direction.map((part) => part.negate());
  const home = tracePath(regular(7), { start: turned.point, direction, horizon: 0 }).atTime(turned.time);
  expect([texts(home.point), texts(home.direction), home.bounces]).toEqual([
    ["1/2", "1/2"],
    ["-3", "-1"],
    10n ** 40n,
  ]);
});

describe("where nothing is rounded, a fate beyond the default horizon is decided", () => {
  const length = 10n ** 120n;
  const ray = { start: [1, "1/2"], direction: [1, 1] };
  const corridor = (end) => [
    { from: [0, 0], to: [length + 9n, 0] },
    { from: [0, 1], to: [length + 9n, 1] },
    { ...end, left: "wall", right: "wall" },
  ];

  it.each([
    ["a slanted wall", { from: [length, -1], to: [length + 1n, 2] }],
    ["a wall at an irrational slope", { from: [length, -1], to: [`${length} + sqrt(2)`, 2] }],
  ])("%s", (_, wall) => {
    const maze = createMaze({ segments: corridor(wall), ray });
    expect(classify(maze).horizon).toBeUndefined();
    const { fate, bounces } = trace(maze);
    expect([fate, bounces]).toEqual(["absorbed", length - 1n]);
    expect(trace(maze, { horizon: "1e110" }).fate).toBe("undecided");
  });

  it("a box turned by a 3-4-5 angle", () => {
    const turn = ([x, y]) => [4n * x - 3n * y, 3n * x + 4n * y];
    const points = box(length, 7n).points.map((point) => turn(point.map(BigInt)));
    const { fate, bounces } = trace(createMaze({ polygons: [{ points }] }), {
      start: [0, 0],
      direction: turn([1n, 1n]),
    });
    expect([fate, bounces]).toEqual(["corner", length + 5n]);
  });
});
