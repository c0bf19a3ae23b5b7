import fc from "fast-check";
import { expect, it } from "vitest";
import { BitSet } from "../../../src/geometry/lattice/bit-set.js";
import { LatticeGeometry } from "../../../src/geometry/lattice/geometry.js";
import { createMaze, defaultLimits, trace } from "../../../src/index.js";
import { box, LATTICES, seeded } from "../../mazes.js";

const AXES = [
  [1, 0],
  [0, 1],
  [1, 1],
  [1, -1],
];
const int = (max) => fc.noBias(fc.nat(max));

/** Hundreds of segments, each on a line of its own, so that the sweeps' trees grow deep. */
const thickets = fc
  .uniqueArray(fc.tuple(int(300), int(300), int(3), int(60)), {
    minLength: 200,
    maxLength: 400,
    selector: ([x, y, axis]) => `${axis} ${x * AXES[axis][1] - y * AXES[axis][0]}`,
  })
  .map((rows) =>
    rows.map(([x, y, axis, reach]) => ({
      from: [x, y],
      to: [x + (reach + 1) * AXES[axis][0], y + (reach + 1) * AXES[axis][1]],
    })),
  );

it("counts the crossings that testing every pair finds", { timeout: 60_000 }, () => {
  const side = ({ from, to }, [x, y]) =>
    Math.sign((to[0] - from[0]) * (y - from[1]) - (to[1] - from[1]) * (x - from[0]));
  const straddles = (a, b) => side(a, b.from) * side(a, b.to) < 0;
  fc.assert(
    fc.property(thickets, (segments) => {
      const pairs = segments.flatMap((a, i) =>
        segments.slice(0, i).filter((b) => straddles(a, b) && straddles(b, a)),
      );
      const geometry = () => new LatticeGeometry(createMaze({ segments }), defaultLimits);
      expect(geometry().crossingCount()).toBe(pairs.length);
      expect(geometry().crossingsUpTo(3)).toBe(Math.min(pairs.length, 3));
    }),
    seeded(8),
  );
});

it.each(LATTICES)("refuses one crossing too many, and no fewer, on the %s lattice", (lattice) => {
  const axes = lattice === "square" ? AXES : [...AXES, [2, -1], [1, -2]];
  // Two families of evenly spaced lines that reach just past each other leave the bound little slack.
  const meshes = fc.tuple(
    fc.shuffledSubarray(axes, { minLength: 2, maxLength: 2 }),
    fc.integer({ min: 2, max: 6 }),
    fc.constantFrom(1n, 2n ** 60n, 2n ** 1100n),
  );
  fc.assert(
    fc.property(meshes, ([[u, v], lines, scale]) => {
      const at = (a, b) => [0, 1].map((axis) => scale * BigInt(a * u[axis] + b * v[axis]));
      const segments = Array.from({ length: lines }, (_, i) => [
        { from: at(-1, 8 * i), to: at(8 * lines - 7, 8 * i) },
        { from: at(8 * i, -1), to: at(8 * i, 8 * lines - 7) },
      ]).flat();
      const layOut = (maxCrossings) =>
        new LatticeGeometry(createMaze({ segments, lattice }), { ...defaultLimits, maxCrossings });
      expect(layOut(lines ** 2).crossingCount()).toBe(lines ** 2);
      expect(() => layOut(lines ** 2 - 1)).toThrow("crossings");
    }),
    seeded(100),
  );
});

it("leaps through a thicket as stepping goes", { timeout: 60_000 }, () => {
  fc.assert(
    fc.property(thickets, int(300), int(300), (segments, x, y) => {
      const maze = createMaze({
        segments,
        polygons: [box(400, 400)],
        ray: { start: [x, y], direction: [37, 101] },
      });
      expect(trace(maze, { method: "induction", hits: true })).toEqual(
        trace(maze, { method: "step", hits: true }),
      );
    }),
    seeded(12),
  );
});

it("finds the next member of a set of three levels", () => {
  fc.assert(
    fc.property(fc.uniqueArray(int(39_999)), int(40_000), (members, from) => {
      const set = new BitSet(40_000);
      for (const member of members) set.add(member);
      for (const member of members.splice(0, members.length >> 1)) set.delete(member);
      expect(set.next(from)).toBe(members.filter((member) => member >= from).sort((a, b) => a - b)[0] ?? -1);
    }),
    seeded(300),
  );
});
