import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { bands, beam, classify, createMaze, Real, trace, tracePath } from "../../src/real.js";
import { seeded } from "../mazes.js";

const polar = (length, degrees) => [`${length}*cos(${degrees}deg)`, `${length}*sin(${degrees}deg)`];
const wedge = (degrees, length, rest = {}) =>
  createMaze({
    segments: [
      { from: [0, 0], to: [length, 0] },
      { from: [0, 0], to: polar(length, degrees) },
    ],
    ...rest,
  });
const room = (...points) => createMaze({ polygons: [{ points }] });
const numbers = (point) => point.map((value) => value.toNumber());
/** Degrees with three decimals, whose cosines have no field within the limit. */
const decimals = (least, most) =>
  fc.integer({ min: 100 * least, max: 100 * most }).map((hundredths) => (10 * hundredths + 1) / 1000);

/** Where a ray bounces for the last of so many times inside a convex polygon, in plain doubles. */
function bounceInDoubles(maze, [x, y], degrees, bounces) {
  let angle = (degrees * Math.PI) / 180;
  for (let i = 0; i < bounces; i++) {
    const [dx, dy] = [Math.cos(angle), Math.sin(angle)];
    const [{ distance, slant }] = maze.segments
      .map(({ from, to }) => {
        const [[ax, ay], [bx, by]] = [numbers(from), numbers(to)];
        const distance = ((ax - x) * (by - ay) - (ay - y) * (bx - ax)) / (dx * (by - ay) - dy * (bx - ax));
        return { distance, slant: Math.atan2(by - ay, bx - ax) };
      })
      .filter(({ distance }) => distance > 1e-10)
      .sort((a, b) => a.distance - b.distance);
    [x, y, angle] = [x + distance * dx, y + distance * dy, (2 * slant - angle) % (2 * Math.PI)];
  }
  return [x, y];
}

describe("a wedge of decimal degrees", () => {
  it("reflects the ray of AIME 1994, problem 14, 70 times after its first reflection", () => {
    const outcome = trace(wedge(1.994, 1), { start: [1, 0], direction: "160.06deg" });
    expect(outcome).toMatchObject({ fate: "escaped", bounces: 70n, rounded: true });
  });

  it("reflects a ray once for each of its images that the ray's line crosses", () => {
    fc.assert(
      fc.property(decimals(1, 20), decimals(95, 170), (angle, heading) => {
        const outcome = trace(wedge(angle, "1e9"), { start: [1, 0], direction: `${heading}deg` });
        // In thousandths, the image at k times the angle is crossed while that is less than the heading.
        const crossed = Math.ceil(Math.round(1000 * heading) / Math.round(1000 * angle)) - 1;
        expect([outcome.fate, outcome.bounces]).toEqual(["escaped", BigInt(crossed)]);
      }),
      seeded(10),
    );
  });

  it("sends back a ray that meets a mirror squarely, and no ray beside it", () => {
    // The line from (1, 0) at 90° + 9 x 1.994° is square to the ninth image, and returns after 17 bounces.
    const maze = wedge(1.994, 2, { targets: [[1, 0]] });
    const fateAt = (degrees) => trace(maze, { start: [1, 0], direction: `${degrees}deg` });
    expect(fateAt("107.946")).toMatchObject({ fate: "target", bounces: 17n });
    expect(fateAt(`107.946${"0".repeat(80)}1`).fate).toBe("escaped");
  });

  it("lets a ray through its corner just if its angle goes into 180°", () => {
    const ray = { start: [1, "1/1000"], direction: [-1000, -1] };
    const fateIn = (degrees) => trace(wedge(degrees, 2, { corners: "reflect" }), ray);
    expect(fateIn(0.288)).toMatchObject({ fate: "escaped", bounces: 625n });
    expect(fateIn(0.289)).toMatchObject({ fate: "corner", bounces: 0n });
  });

  it("refuses to list the bounces in a corner that is far too sharp", () => {
    const ray = { start: [1, "1e-9"], direction: ["-1e9", -1] };
    expect(() => trace(wedge(0.0001, 2, { corners: "reflect" }), ray)).toThrow(/corner so sharp/);
  });

  it("splits a beam, and is refused by bands", () => {
    const maze = wedge(22.3, 100);
    const { parts } = beam(maze, { from: [2, "0.1"], to: [2, "0.2"], direction: [-1, 0] });
    // Each ray is reflected floor(180 / 22.3) times, and so turned by 8 x 22.3°.
    expect(parts.map(({ fate, share }) => [fate, `${share}`])).toEqual([["escaped", "1"]]);
    expect(Math.abs(parts[0].direction[1].toNumber())).toBeCloseTo(Math.sin((1.6 * Math.PI) / 180), 12);
    expect(() => bands(maze, { direction: [0, 1] })).toThrow(/give 3,600, which are too many/);
  });
});

describe("a room or a ray with no small field", () => {
  it("has the bounces that doubles find", () => {
    fc.assert(
      fc.property(decimals(30, 80), decimals(0, 359), fc.constantFrom(1, 2), (angle, heading, stretch) => {
        const [x, y] = polar(1, angle);
        const maze = room([0, 0], [1, 0], [x, `${stretch}*${y}`]);
        const path = tracePath(maze, { start: [0.4, 0.1], direction: `${heading}deg`, horizon: 40 });
        const expected = bounceInDoubles(maze, [0.4, 0.1], heading, 40);
        expect(numbers(path.outcome.point)).toEqual(expected.map((value) => expect.closeTo(value, 8)));
      }),
      seeded(6),
    );
  });

  it.each([
    ["a right triangle of 43.17°", room([0, 0], [1, 0], [1, "tan(43.17deg)"]), [1, 2]],
    ["the 3-4-5 triangle", room([0, 0], [4, 0], [0, 3]), "22.3deg"],
  ])("is induced to where it is stepped, in %s", (_, maze, direction) => {
    const [induced, stepped] = ["induction", "step"].map((method) =>
      JSON.stringify(trace(maze, { start: [0.8, 0.1], direction, horizon: 2000, method })),
    );
    expect(induced).toBe(stepped);
  });

  it("is where the box's unfolding puts it at time 10^30, and never ends", () => {
    const maze = room([0, 0], [7, 0], [7, 4], [0, 4]);
    const path = tracePath(maze, { start: [1, 1], direction: "22.3deg", digits: 20 });
    const folded = (speed, side) => {
      const far = speed.multiply("1e30").add(1 + side);
      const rest = far.subtract(far.divide(2 * side).floor() * BigInt(2 * side));
      return rest.subtract(side).abs().toDecimal(20);
    };
    const { point } = path.atTime("1e30");
    expect(point.map((value) => value.toDecimal(20))).toEqual([
      folded(Real.cos(22.3), 7),
      folded(Real.sin(22.3), 4),
    ]);
    expect(path.outcome.endless).toBe(true);
  });

  it("has the fates and bands of the lattice maze that it is a turned copy of, ties included", () => {
    const [cosine, sine] = [Real.cos(3.17), Real.sin(3.17)];
    const turned = ([x, y]) => [
      cosine.multiply(x).subtract(sine.multiply(y)),
      sine.multiply(x).add(cosine.multiply(y)),
    ];
    const pairs = (min, max) => fc.tuple(fc.integer({ min, max }), fc.integer({ min, max }));
    const rules = fc.constantFrom("stop", "reflect", "graze");
    const methods = fc.constantFrom("step", "induction");
    fc.assert(
      fc.property(
        pairs(0, 3),
        pairs(0, 3),
        pairs(1, 5),
        rules,
        methods,
        ([x, y], start, direction, corners, method) => {
          const [plain, copy] = [(point) => point, turned].map((move) => {
            const maze = createMaze({
              polygons: [
                {
                  points: [
                    [0, 0],
                    [4, 0],
                    [4, 4],
                    [0, 4],
                  ].map(move),
                },
              ],
              segments: [{ from: move([x, y]), to: move([x + 1, y + 1]) }],
              targets: [move([3.5, 1])],
              ray: { start: move(start), direction: move(direction) },
              corners,
            });
            const { fate, bounces, hits } = trace(maze, { method, hits: true });
            return [fate, bounces, hits, bands(maze).bands.map((band) => band.bounces)];
          });
          expect(copy).toEqual(plain);
        },
      ),
      seeded(6),
    );
  });

  it("is classified by its mirrors", () => {
    expect(classify(wedge(1.994, 1))).toMatchObject({ kind: "rational-angles", degree: Infinity });
    const maze = room([0, 0], [1, 0], ["cos(22.3deg)", "2*sin(22.3deg)"]);
    expect(classify(maze).kind).toBe("other-slopes");
  });
});
