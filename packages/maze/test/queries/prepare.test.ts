import fc from "fast-check";
import { describe, expect, it } from "vitest";
import * as lattice from "../../src/index.js";
import { classify, createMaze, prepare, Real, trace, tracePath } from "../../src/real.js";
import { box, LATTICES, seeded, tangles } from "../mazes.js";

const json = (result) => JSON.parse(JSON.stringify(result));
const triangle = createMaze({
  polygons: [
    {
      points: [
        [0, 0],
        [4, 0],
        [0, 3],
      ],
    },
  ],
  ray: { start: [1, 1], direction: [3, 7] },
});

/** A turn about the origin and then a shift, in either lattice's own coordinates. */
function motion(degrees, name) {
  const [cos, sin] = [Real.cos(degrees), Real.sin(degrees)];
  const [a, b] =
    name === "square" ? [cos, sin] : [cos.subtract(sin.divide("sqrt(3)")), sin.multiply(2).divide("sqrt(3)")];
  const turn = ([x, y]) => [
    a.multiply(x).subtract(b.multiply(y)),
    b.multiply(x).add(a.add(name === "square" ? 0 : b).multiply(y)),
  ];
  return { turn, move: (point) => turn(point).map((part) => part.add("sqrt(2)")) };
}

describe.each(LATTICES)("on the %s lattice", { timeout: 120_000 }, (name) => {
  it("a maze turned by an irrational rotation has the lattice's answers", () => {
    const { turn, move } = motion(15, name);
    const flags = fc.record({ meetsStart: fc.boolean(), eachTarget: fc.boolean() });
    fc.assert(
      fc.property(tangles(name), flags, fc.nat(), (maze, options, draw) => {
        const flat = lattice.tracePath(maze, { ...options, hits: true });
        const turned = createMaze({
          ...maze,
          segments: maze.segments.map((segment) => ({
            ...segment,
            from: move(segment.from),
            to: move(segment.to),
          })),
          targets: maze.targets.map(move),
          ray: { start: move(maze.ray.start), direction: turn(flat.atBounce(0).direction) },
        });
        const counts = ({ fate, bounces, hits, turns, segments, target, length, passes }) => {
          return {
            fate,
            bounces,
            hits,
            turns,
            segments,
            target,
            length,
            passes: passes?.map((pass) => pass?.bounces),
          };
        };
        const k = BigInt(draw) % (flat.outcome.bounces + 1n);
        for (const method of ["step", "induction"]) {
          const path = tracePath(turned, { ...options, method, hits: true });
          expect(counts(path.outcome)).toEqual(counts(flat.outcome));
          const [x, y] = move(flat.atBounce(k).point);
          const { point } = path.atBounce(k);
          expect([point[0].equals(x), point[1].equals(y)]).toEqual([true, true]);
        }
      }),
      seeded(50),
    );
  });

  it("both entries write the same JSON, and a horizon cuts the path just after its bounce", () => {
    let cut = 0;
    fc.assert(
      fc.property(tangles(name), fc.noBias(fc.nat(12)), (maze, horizon) => {
        const whole = lattice.tracePath(maze, { hits: true });
        expect(json(trace(maze, { hits: true }))).toEqual(json(whole.outcome));
        const { fate, bounces } = whole.outcome;
        const isDecided = fate === "periodic" ? bounces <= horizon : bounces < horizon;
        for (const method of ["step", "induction"]) {
          const path = tracePath(maze, { horizon, method, hits: true });
          expect(json(path.outcome)).toMatchObject(
            isDecided ? json(whole.outcome) : { fate: "undecided", ...json(whole.atBounce(horizon)) },
          );
          expect(path.hits().reduce((sum, count) => sum + count, 0n)).toBe(path.outcome.bounces);
          expect(json(path.atBounce(bounces))).toEqual(json(whole.atBounce(bounces)));
        }
        if (!isDecided) cut++;
      }),
      seeded(150),
    );
    expect(cut).toBeGreaterThan(20);
  });
});

it("leaps as it steps among mirrors at multiples of 36°, with walls and targets", {
  timeout: 120_000,
}, () => {
  const whole = fc.noBias(fc.integer({ min: 1, max: 7 }));
  const side = fc.constantFrom("mirror", "mirror", "mirror", "mirror", "wall");
  const mirror = fc.tuple(whole, whole, whole, fc.nat(4), side).map(([x, y, reach, k, left]) => {
    return {
      from: [x, y],
      to: [`${x} + ${reach}*cos(${36 * k}deg)`, `${y} + ${reach}*sin(${36 * k}deg)`],
      left,
    };
  });
  const pentagon = { regular: { sides: 5, from: [0, 0], to: [8, 0] } };
  const fates = new Set();
  fc.assert(
    fc.property(
      fc.array(mirror, { maxLength: 3 }),
      whole,
      whole,
      fc.boolean(),
      (segments, dx, dy, inField) => {
        const ray = { start: [4, "1/2"], direction: [dx - 4, inField ? `${dy}*sin(72deg)` : dy] };
        const room = prepare(
          createMaze({ segments, polygons: [pentagon], ray, targets: [[4, 4]], corners: "graze" }),
        );
        const [stepped, leapt] = ["step", "induction"].map((method) =>
          room.tracePath({}, { method, horizon: 300, hits: true }),
        );
        fates.add(stepped.outcome.fate);
        expect(json(leapt)).toEqual(json(stepped));
        const time = stepped.outcome.time.divide(3);
        expect(json(leapt.atTime(time))).toEqual(json(stepped.atTime(time)));
      },
    ),
    seeded(30),
  );
  expect([...fates]).toEqual(expect.arrayContaining(["absorbed", "periodic", "undecided"]));
});

describe("among other slopes", { timeout: 60_000 }, () => {
  it("questions go beyond the horizon", () => {
    const near = tracePath(triangle, { horizon: 3 });
    const far = tracePath(triangle, { horizon: 500 });
    expect(json(near.atTime(far.outcome.time))).toEqual(json(far.atBounce(500)));
    expect(json(tracePath(triangle, { horizon: 3 }).atBounce(400))).toEqual(json(far.atBounce(400)));
    expect(near.hits().reduce((sum, count) => sum + count)).toBe(3n);
  });

  it("a ray that leaves a side squarely comes back", () => {
    const { fate, bounces, time } = trace(triangle, { start: [2, "3/2"], direction: [-3, -4] });
    const again = tracePath(triangle, { start: [2, "3/2"], direction: [-3, -4] }).atTime(
      time.multiply("1e50"),
    );
    expect([fate, bounces, again.point.map(String), again.bounces]).toEqual([
      "periodic",
      6n,
      ["2", "3/2"],
      6n * 10n ** 50n,
    ]);
  });

  it("values that pass the digit limit are rounded, and say so", () => {
    const points = [
      [0, 0],
      ["4.13", "0.27"],
      ["5.91", "3.3"],
      ["0.7", "2.89"],
    ];
    const maze = createMaze({ polygons: [{ points }], ray: triangle.ray });
    const [exact, rounded] = [20_000, 60].map((maxDigits) =>
      trace(maze, { horizon: 200, limits: { maxDigits } }),
    );
    expect([exact.rounded, json(rounded).rounded]).toEqual([undefined, true]);
    expect(json(rounded).point).toEqual(exact.point.map((value) => value.toDecimal(30)));
    expect(json(trace(maze, { horizon: 200, digits: 5 })).time).toBe(exact.time.toDecimal(5));
  });

  it("an undecided answer names a segment that is only just askew", () => {
    const points = [
      [0, 0],
      [7, 0],
      [7, "4.001"],
      [0, 4],
    ];
    const maze = createMaze({ polygons: [{ points }], ray: triangle.ray });
    expect(json(trace(maze, { horizon: 50 })).nearMiss).toEqual({ segment: 2, degrees: "0.0082" });
    expect(json(classify(maze))).toMatchObject({
      kind: "other-slopes",
      horizon: "100000",
      nearMiss: { segment: 2 },
    });
  });
});

it.each([
  ["bad-value", /surface needs a lattice/, { method: "surface" }],
  ["bad-value", /horizon must be a whole number/, { horizon: "1/2" }],
  ["unknown-key", /"horizen".*did you mean "horizon"/, { horizen: 3 }],
  ["unknown-key", /belongs to the maze/, { corners: "graze" }],
  ["bad-value", /options must be an object/, null],
  ["bad-value", /digits must be/, { digits: 0 }],
  ["budget", /budget of 50 bounces/, { budget: 50 }],
  ["zero-direction", /\(0, 0\)/, { direction: [0, "sqrt(2) - sqrt(2)"] }],
  [
    "limit",
    /degree/,
    { start: ["sqrt(7)+sqrt(11)+sqrt(13)+sqrt(17)+sqrt(19)", "sqrt(23)+sqrt(29)+sqrt(31)+sqrt(37)"] },
  ],
])("a bad call is refused as %s: %s", (code, message, options) => {
  expect(() => trace(triangle, options)).toThrow(
    expect.objectContaining({ code, message: expect.stringMatching(message) }),
  );
});

it("a cloned maze traces as the original does", () => {
  const pentagon = createMaze({
    polygons: [{ regular: { sides: 5, from: [0, 0], to: [4, 0] } }],
    ray: triangle.ray,
  });
  for (const maze of [pentagon, triangle, createMaze({ polygons: [box(7, 4)], ray: triangle.ray })]) {
    expect(json(trace(structuredClone(maze), { horizon: 20 }))).toEqual(json(trace(maze, { horizon: 20 })));
  }
});

it("auto sees a period as long as the horizon, though it changes its way in the middle", () => {
  const segments = Array.from({ length: 30 }, (_, i) => ({
    from: [i + 1, 1 + (i % 2)],
    to: [i + 1, 2 + (i % 2)],
  }));
  const room = prepare(createMaze({ segments, polygons: [box(33, 4)] }));
  for (const start of [
    ["sqrt(2)/100", "1/2"],
    ["1/(10^30 + 1)", "1/2"],
  ]) {
    for (let n = 5; n < 60; n += 4) {
      const ray = { start, direction: [n, n + 2] };
      const { bounces } = room.trace(ray, { method: "step" });
      const fates = [bounces, bounces - 1n].map((horizon) => room.trace(ray, { horizon, budget: 1e9 }).fate);
      expect(fates).toEqual(["periodic", "undecided"]);
    }
  }
}, 60_000);
