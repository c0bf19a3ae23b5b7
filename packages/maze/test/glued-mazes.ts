import fc from "fast-check";
import { createMaze, Real } from "../src/real.js";
import { AXES, int } from "./mazes.js";

const add = (p, v, k = 1) => [p[0] + k * v[0], p[1] + k * v[1]];
const side = fc.constantFrom("mirror", "mirror", "mirror", "mirror", "mirror", "wall");
const corners = fc.constantFrom("stop", "reflect", "graze");
const spot = fc.tuple(int(0, 4), int(0, 4));
const halves = fc.tuple(int(1, 9), int(1, 9)).map((point) => point.map((value) => value / 2));
const ray = fc.record({
  start: fc.oneof(halves, fc.constant(["1/7", "4/7"]), fc.constant(["5/7", "10/49"])),
  direction: fc.tuple(int(-4, 4), int(-4, 4)).filter(([x, y]) => x || y),
});

const mirrors = (lattice, most) =>
  fc.array(
    fc
      .record({
        from: spot,
        axis: fc.constantFrom(...AXES[lattice]),
        length: int(1, 2),
        left: side,
        right: side,
      })
      .map(({ from, axis, length, ...sides }) => ({ from, to: add(from, axis, length), ...sides })),
    { maxLength: most },
  );

/** Two equally long segments, the second turned by some of the lattice's least turns. */
const portal = (lattice) =>
  fc.tuple(spot, spot, fc.constantFrom(...AXES[lattice]), int(0, 5)).map(([one, other, axis, turns]) => {
    let turned = axis;
    for (let i = 0; i < turns; i++) turned = [-turned[1], turned[0] + (lattice === "square" ? 0 : turned[1])];
    return [
      { from: one, to: add(one, axis) },
      { from: other, to: add(other, turned) },
    ];
  });

export const ring = (points) => points.map((from, i) => ({ from, to: points[(i + 1) % points.length] }));

export const torus = createMaze({
  segments: ring([
    [0, 0],
    [1, 0],
    [1, 1],
    [0, 1],
  ]),
  glue: [
    [0, 2],
    [1, 3],
  ],
});
export const windTree = createMaze({
  segments: ring([
    [1, 1],
    [3, 1],
    [3, 3],
    [1, 3],
  ]),
  repeat: [
    [4, 0],
    [0, 4],
  ],
});

/** The maze of a property's input. The run is skipped if something overlaps a glued segment. */
export function built(input) {
  try {
    return createMaze(input);
  } catch (error) {
    fc.pre(error.code !== "overlap-conflict");
    throw error;
  }
}

/** A room whose sides may be glued in any way, with a portal and mirrors in it that may touch anything. */
export const gluedRooms = (lattice, rule = corners) =>
  fc
    .record({
      sides: fc.constantFrom(
        [],
        [[0, 2]],
        [
          [0, 2],
          [1, 3],
        ],
        [
          [0, 1],
          [2, 3],
        ],
        [[1, 2]],
      ),
      portal: portal(lattice),
      mirrors: mirrors(lattice, 2),
      targets: fc.array(halves, { maxLength: 1 }),
      corners: rule,
      ray,
    })
    .map(({ sides, portal, mirrors, ...rest }) => ({
      ...rest,
      lattice,
      segments: [
        ...ring([
          [-1, -1],
          [6, -1],
          [6, 6],
          [-1, 6],
        ]),
        ...portal,
        ...mirrors,
      ],
      glue: [...sides, [4, 5]],
    }));

/** Mirrors, a block and perhaps a portal, whose copies may touch and overlap. */
export const repeatingMazes = (lattice) =>
  fc
    .record({
      repeat: fc.constantFrom(
        [
          [5, 0],
          [0, 5],
        ],
        [
          [4, 0],
          [1, 4],
        ],
        [
          [3, 3],
          [-3, 3],
        ],
        [
          [9, 4],
          [5, 0],
        ],
        [[5, 0]],
        [[3, 2]],
      ),
      portal: fc.option(portal(lattice), { nil: [], freq: 2 }),
      mirrors: mirrors(lattice, 3),
      block: fc.option(fc.tuple(spot, int(1, 3)), { freq: 2 }),
      targets: fc.array(halves, { maxLength: 1 }),
      corners,
      ray,
    })
    .map(({ portal, mirrors, block, ...rest }) => ({
      ...rest,
      lattice,
      segments: [
        ...portal,
        ...mirrors,
        ...(block
          ? ring(
              [
                [0, 0],
                [1, 0],
                [1, 1],
                [0, 1],
              ].map((v) => add(block[0], v, block[1])),
            )
          : []),
      ],
      glue: portal.length ? [[0, 1]] : [],
    }));

/** The copies of a repeating maze that lie within some distance of the origin, each in its own order. */
export function finiteCopy({ repeat: [a, b], segments, targets, glue, ...rest }, reach) {
  const shifts = [];
  for (let m = -reach; m <= reach; m++) {
    for (let n = b ? -reach : 0; n <= (b ? reach : 0); n++) shifts.push(add(add([0, 0], a, m), b ?? a, n));
  }
  const near = shifts.filter(([x, y]) => Math.max(Math.abs(x), Math.abs(y)) <= reach);
  return {
    ...rest,
    segments: near.flatMap((shift) =>
      segments.map((s) => ({ ...s, from: add(s.from, shift), to: add(s.to, shift) })),
    ),
    targets: near.flatMap((shift) => targets.map((target) => add(target, shift))),
    glue: near.flatMap((_, copy) => glue.map((pair) => pair.map((i) => i + copy * segments.length))),
  };
}

const reals = (point) => point.map((value) => Real.from(value));
const minus = (p, q) => [p[0].subtract(q[0]), p[1].subtract(q[1])];
const along = (p, v, t) => [p[0].add(v[0].multiply(t)), p[1].add(v[1].multiply(t))];
const cross = (u, v) => u[0].multiply(v[1]).subtract(u[1].multiply(v[0]));
const dot = (u, v) => u[0].multiply(v[0]).add(u[1].multiply(v[1]));

/**
 * A plain exact tracer on the square lattice's basis, which tries every segment at every bounce. It gives the bounces
 * up to the first end of a segment, crossing or wall.
 */
export function plainBounces({ segments, glue }, { start, direction }, most) {
  const partners = new Map(
    glue.flatMap(([i, j]) => [
      [i, j],
      [j, i],
    ]),
  );
  const lines = segments.map(({ from, to }) => [reals(from), minus(reals(to), reals(from))]);
  let [point, velocity] = [reals(start), reals(direction)];
  const bounces = [];
  while (bounces.length < most) {
    const met = lines.flatMap(([from, run], segment) => {
      const turn = cross(velocity, run);
      if (turn.sign() === 0) return [];
      const [time, share] = [cross(minus(from, point), run), cross(minus(from, point), velocity)].map((x) =>
        x.divide(turn),
      );
      return time.sign() > 0 && share.sign() >= 0 && share.compare(1) <= 0
        ? { segment, time, share, turn }
        : [];
    });
    const [first, second] = met.sort((a, b) => a.time.compare(b.time));
    if (!first || second?.time.equals(first.time) || first.share.equals(0) || first.share.equals(1)) break;
    const { segment, time, share, turn } = first;
    const run = lines[segment][1];
    const [ahead, across] = [dot(velocity, run), cross(run, velocity)].map((x) => x.divide(dot(run, run)));
    if (partners.has(segment)) {
      const [from, back] = lines[partners.get(segment)];
      point = along(from, back, Real.from(1).subtract(share));
      velocity = along(along(reals([0, 0]), back, ahead.negate()), [back[1], back[0].negate()], across);
    } else if (segments[segment][turn.sign() > 0 ? "left" : "right"] === "wall") break;
    else {
      point = along(point, velocity, time);
      velocity = along(along(reals([0, 0]), run, ahead), [run[1], run[0].negate()], across);
    }
    bounces.push({ segment, point, direction: velocity });
  }
  return bounces;
}
