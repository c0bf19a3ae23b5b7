import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { createMaze, Rational, trace, tracePath } from "../../../src/index.js";
import { boards, box, LATTICES, METHODS, seeded, tangles } from "../../mazes.js";
import { oracle, plain } from "../../oracle.js";

const square = (x, y, inside = "wall") => ({
  points: box(2, 2).points.map(([a, b]) => [a + x, b + y]),
  inside,
});
const diagonal = { ray: { start: [1, 1], direction: [1, 1] }, corners: "graze" };
const summary = ({ fate, bounces, turns }) => [fate, bounces, turns];

describe("graze", () => {
  it.each([
    ["touches a block", { polygons: [square(2, 0)] }, ["escaped", 0n, 0n]],
    ["slips between solid blocks", { polygons: [square(2, 0), square(0, 2)] }, ["escaped", 0n, 0n]],
    [
      "slips between hollow ones",
      { polygons: [square(2, 0, "mirror"), square(0, 2, "mirror")] },
      ["escaped", 0n, 0n],
    ],
    ["meets a block head on", { polygons: [square(2, 2)] }, ["corner", 0n, 0n]],
    [
      "comes back from a crossing of mirrors",
      {
        segments: [
          { from: [0, 2], to: [4, 2] },
          { from: [2, 0], to: [2, 4] },
        ],
      },
      ["escaped", 2n, 1n],
    ],
    [
      "bounces off the joint of two mirrors",
      {
        segments: [
          { from: [0, 2], to: [2, 2] },
          { from: [2, 2], to: [4, 2] },
        ],
      },
      ["escaped", 1n, 1n],
    ],
  ])("a ray that %s", (_, maze, expected) => {
    expect(summary(trace(createMaze({ ...maze, ...diagonal })))).toEqual(expected);
  });

  it("stops a ray that would be reflected onto the path of one that goes straight on", () => {
    // Between the blocks, a wedge of 60° faces one of 30°, so only some of its rays go straight through.
    const arm = (to, left, right) => ({ from: [0, 0], to, left, right });
    const segments = [
      arm([9, 0], "mirror", "wall"),
      arm([0, 9], "wall", "mirror"),
      arm([-9, 0], "mirror", "wall"),
      arm([-9, -9], "wall", "mirror"),
    ];
    const fate = (corners, start) =>
      trace(createMaze({ segments, lattice: "triangular", corners }), {
        start,
        direction: start.map((v) => -v),
      });
    expect(summary(fate("graze", [2, 1]))).toEqual(["escaped", 0n, 0n]);
    expect(summary(fate("reflect", [1, 2]))).toEqual(["escaped", 3n, 1n]);
    expect(summary(fate("graze", [1, 2]))).toEqual(["corner", 0n, 0n]);
  });

  it("agrees with a naive tracer on boards of blocks", () => {
    fc.assert(
      fc.property(boards, fc.constantFrom(...METHODS), (maze, method) => {
        const { outcome } = oracle(maze, 60);
        fc.pre(outcome !== undefined);
        expect(plain(trace(maze, { method, hits: true }))).toEqual(outcome);
      }),
      seeded(70),
    );
  }, 60_000);
});

it("every path can be run backwards", () => {
  fc.assert(
    fc.property(fc.oneof(boards, ...LATTICES.map((lattice) => tangles(lattice))), (maze) => {
      const free = { ...maze, targets: [] };
      const path = tracePath(free);
      const { time, fate } = path.outcome;
      // Times with a denominator that no corner or mirror has.
      const [early, late] = [1n, 1008n].map((part) => {
        const whole = fate === "escaped" ? time.numerator + time.denominator : time.numerator;
        return path.atTime(`${whole * part}/${1009n * time.denominator}`);
      });
      const back = tracePath(free, { start: late.point, direction: late.direction.map((v) => -v) });
      const home = back.atTime(late.time.subtract(early.time));
      expect([home.point, home.bounces]).toEqual([early.point, late.bounces - early.bounces]);
    }),
    seeded(500),
  );
}, 60_000);

describe.each(LATTICES)("on the %s lattice", { timeout: 60_000 }, (lattice) => {
  it("meetsStart and eachTarget agree with a naive tracer", () => {
    const targets = fc.array(fc.noBias(fc.tuple(fc.nat(4), fc.nat(4))), { maxLength: 12, size: "max" });
    let [met, passed] = [0, 0];
    fc.assert(
      fc.property(
        tangles(lattice),
        targets,
        fc.boolean(),
        fc.boolean(),
        (tangle, points, meetsStart, eachTarget) => {
          // Half of the rays start at an end of a segment or half way along it, where there is something to meet.
          const { from, to } = tangle.segments.at(-1) ?? { from: tangle.ray.start, to: tangle.ray.start };
          const halfway = from.map((part, i) => part.add(to[i]).divide(new Rational(2)));
          const start = [from, halfway][points.length % 4] ?? tangle.ray.start;
          const maze = createMaze({ ...tangle, targets: points, ray: { ...tangle.ray, start } });
          const { outcome, moments } = oracle(maze, 120, { meetsStart, eachTarget });
          fc.pre(outcome !== undefined);
          if (moments[1]?.time === "0") met++;
          passed += outcome.passes?.filter((pass) => pass?.bounces > 0n).length ?? 0;
          for (const method of METHODS) {
            const path = tracePath(maze, { method, hits: true, meetsStart, eachTarget });
            expect(plain(path.outcome)).toEqual(outcome);
            expect(plain(path.atBounce(moments.length - 1))).toEqual(moments.at(-1));
          }
        },
      ),
      seeded(300),
    );
    expect(met).toBeGreaterThan(10);
    expect(passed).toBeGreaterThan(10);
  });
});

it("a wall wins where overlapping segments disagree, and the rest stays a mirror", () => {
  const maze = createMaze({
    segments: [
      { from: [0, 0], to: [9, 0] },
      { from: [6, 0], to: [5, 0], right: "wall" },
    ],
  });
  const fate = (x, y) => trace(maze, { start: [x, y], direction: [0, -y] }).fate;
  expect([fate(5.5, 1), fate(5.5, -1), fate(4, 1), fate(5, 1)]).toEqual([
    "absorbed",
    "escaped",
    "escaped",
    "corner",
  ]);
});

it("the passes of a box's targets follow the Chinese remainder theorem", () => {
  const [width, height] = [99_991, 99_989];
  const targets = Array.from({ length: 200 }, (_, i) => [
    1 + ((i * 7919) % (width - 1)),
    1 + ((i * i * 31) % (height - 1)),
  ]);
  const firstTime = ([x, y]) => {
    for (let t = 0; t < width * height; t += 2 * width) {
      for (const time of [t + x, t + 2 * width - x]) {
        const folded = time % (2 * height);
        if (time < width * height && (folded === y || folded === 2 * height - y)) return `${time}`;
      }
    }
    return null;
  };
  const maze = createMaze({
    polygons: [box(width, height)],
    targets,
    ray: { start: [0, 0], direction: [1, 1] },
  });
  expect(trace(maze, { eachTarget: true }).passes.map((pass) => pass && `${pass.time}`)).toEqual(
    targets.map(firstTime),
  );
});
