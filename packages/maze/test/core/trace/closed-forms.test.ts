import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { createMaze, prepare, Rational, trace, tracePath } from "../../../src/index.js";
import { box, LEAPING, METHODS, seeded, wide } from "../../mazes.js";
import { fraction, plain } from "../../oracle.js";

const gcd = (a, b) => a / fraction(a, b)[0];
const diagonal = (p, q, extra = {}) =>
  createMaze({ polygons: [box(p, q)], ray: { start: [0, 0], direction: [1, 1] }, ...extra });
/** Where the unfolded coordinate t lies in a room of this width, and which way it then runs. */
const fold = (t, width) =>
  t % (2n * width) < width ? [t % (2n * width), 1n] : [2n * width - (t % (2n * width)), -1n];

describe.each(LEAPING)("by %s", { timeout: 120_000 }, (method) => {
  const sides = fc.tuple(wide(700), wide(700), wide(60)).map(([p, q, common]) => [p * common, q * common]);

  it("a corridor 10^100 long takes 10^100 bounces", () => {
    const end = `${2n * 10n ** 100n + 1n}/2`;
    const segments = [0, 1].map((y) => ({ from: [0, y], to: [end, y] }));
    const outcome = trace(createMaze({ segments, ray: { start: [0, 0], direction: [1, 1] } }), {
      method,
      hits: true,
    });
    expect(plain(outcome)).toEqual({
      fate: "escaped",
      bounces: 10n ** 100n,
      point: [`${10n ** 100n}`, "0"],
      direction: [1n, 1n],
      time: `${10n ** 100n}`,
      segments: [0],
      hits: [5n * 10n ** 99n, 5n * 10n ** 99n],
    });
    expect([outcome.length, outcome.squaredNorm]).toEqual(["1.41421356237310e+100", 2n]);
  });

  it("a p x q box shot from a corner has (p + q) / gcd - 2 bounces (OEIS A289236), and folds at any time", () => {
    fc.assert(
      fc.property(sides, wide(1300), ([p, q], t) => {
        const common = gcd(p, q);
        const [across, up] = [q / common, p / common];
        const path = tracePath(diagonal(p, q), { method });
        expect(path.outcome).toMatchObject({
          fate: "corner",
          bounces: (p + q) / common - 2n,
          time: new Rational((p * q) / common),
        });
        expect(path.hits()).toEqual([(up - 1n) / 2n, across / 2n, up / 2n, (across - 1n) / 2n]);
        const [[x, dx], [y, dy]] = [fold(t, p), fold(t, q)];
        expect(plain(path.atTime(t))).toEqual({
          bounces: t / p + t / q,
          point: [`${x}`, `${y}`],
          direction: [dx, dy],
          time: `${t}`,
          segments: [y === 0n, x === p, y === q, x === 0n].flatMap((isOn, side) => (isOn ? [side] : [])),
        });
      }),
      seeded(4),
    );
  });

  it("a target on the box's path is first passed when the unfolded ray meets it", () => {
    fc.assert(
      fc.property(sides, wide(1300), ([p, q], t) => {
        // Sides with a common factor above 2 leave no point of this form on two legs.
        const time = 3n * t + 1n;
        const target = [p, q].map((width) => new Rational(fold(time, 3n * width)[0], 3n));
        expect(trace(diagonal(p, q, { targets: [target] }), { method })).toMatchObject({
          fate: "target",
          time: new Rational(time, 3n),
          bounces: t / p + t / q,
        });
      }),
      seeded(4),
    );
  });

  it("with reflecting corners the box's ray comes home, and wraps from then on", () => {
    fc.assert(
      fc.property(sides, ([p, q]) => {
        const common = gcd(p, q);
        const [bounces, period] = [(2n * (p + q)) / common, (2n * p * q) / common];
        const path = tracePath(diagonal(p, q, { corners: "reflect" }), { method });
        expect(path.outcome).toMatchObject({ fate: "periodic", bounces, time: new Rational(period) });
        expect(path.hits()).toEqual([p, q, p, q].map((side) => side / common));
        const home = {
          bounces: bounces * 10n ** 60n,
          point: ["0", "0"],
          direction: [1n, 1n],
          time: `${period * 10n ** 60n}`,
          segments: [0, 3],
        };
        expect([path.atBounce(home.bounces), path.atTime(home.time)].map(plain)).toEqual([home, home]);
      }),
      seeded(3),
    );
  });

  it("the unit triangle's ray from a corner along (a, b) has 2(a + b) - 3 bounces", () => {
    fc.assert(
      fc.property(wide(700), wide(700), (x, y) => {
        const [a, b] = fraction(x, y);
        const maze = createMaze({
          lattice: "triangular",
          polygons: [
            {
              points: [
                [0, 0],
                [1, 0],
                [0, 1],
              ],
            },
          ],
          ray: { start: [0, 0], direction: [x, y] },
        });
        const path = tracePath(maze, { method });
        expect(path.outcome).toMatchObject({
          fate: "corner",
          bounces: 2n * (a + b) - 3n,
          time: new Rational(1n),
          squaredNorm: a * a + a * b + b * b,
        });
        expect(path.atTime("1/3").bounces).toBe(a / 3n + b / 3n + (a + b) / 3n);
      }),
      seeded(3),
    );
  });
});

describe("Tokarsky's room", { timeout: 120_000 }, () => {
  const corners =
    "0,2 1,2 1,1 2,1 2,0 3,1 4,1 4,0 5,1 6,1 6,0 7,1 7,2 8,2 8,3 7,3 6,4 6,3 5,3 5,2 3,2 3,3 2,3 2,4 1,4 1,3";
  const room = (target) =>
    prepare(
      createMaze({
        polygons: [{ points: corners.split(" ").map((point) => point.split(",")) }],
        targets: [target],
      }),
    );
  const signed = fc.tuple(wide(700), fc.constantFrom(1n, -1n)).map(([size, sign]) => size * sign);
  const directions = fc.sample(fc.tuple(signed, signed), seeded(25));
  const fates = (prepared) =>
    directions.map((direction) => prepared.trace({ start: [2, 2], direction }).fate);

  it("is dark at (6, 2) but not at (6, 3/2)", () => {
    expect(fates(room([6, 2]))).not.toContain("target");
    expect(fates(room([6, "3/2"]))).toContain("target");
  });
});

describe.each(METHODS)("small cases by %s", (method) => {
  it("passes the sensors of the 7 x 4 box when Codeforces 724C says", () => {
    const times = [
      [1, 3],
      [2, 2],
      [5, 1],
      [5, 3],
      [4, 3],
    ].map((target) => {
      const { fate, time } = trace(diagonal(7, 4, { targets: [target] }), { method });
      return fate === "target" ? `${time}` : "never";
    });
    expect(times).toEqual(["13", "2", "9", "5", "never"]);
  });

  it("finds the period 3 of the triangle's inscribed orbit, and 6 beside it", () => {
    const maze = createMaze({
      lattice: "triangular",
      polygons: [
        {
          points: [
            [0, 0],
            [6, 0],
            [0, 6],
          ],
        },
      ],
    });
    const [inscribed, beside] = [3, 2].map((x) =>
      trace(maze, { start: [x, 0], direction: [0, 1], method, hits: true }),
    );
    expect(inscribed).toMatchObject({
      fate: "periodic",
      bounces: 3n,
      hits: [1n, 1n, 1n],
      length: "9.00000000000000",
    });
    expect(beside).toMatchObject({ fate: "periodic", bounces: 6n, hits: [2n, 2n, 2n] });
  });

  it.each([
    [
      "a collinear joint",
      [
        [9, 0],
        [-9, 0],
      ],
      "escaped",
      1n,
    ],
    [
      "an inside right angle",
      [
        [9, 0],
        [0, 9],
      ],
      "escaped",
      2n,
    ],
    [
      "a 45-degree wedge",
      [
        [9, 0],
        [9, 9],
      ],
      "escaped",
      4n,
    ],
    [
      "a 135-degree wedge",
      [
        [9, 0],
        [-9, 9],
      ],
      "corner",
      0n,
    ],
    [
      "an outside right angle",
      [
        [-9, 0],
        [0, -9],
      ],
      "corner",
      0n,
    ],
    ["a free end", [[9, 0]], "corner", 0n],
  ])("with reflecting corners, meets %s", (_, ends, fate, bounces) => {
    const maze = createMaze({ segments: ends.map((to) => ({ from: [0, 0], to })), corners: "reflect" });
    expect(trace(maze, { start: [3, 1], direction: [-3, -1], method })).toMatchObject({ fate, bounces });
  });
});
