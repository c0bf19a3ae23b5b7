import fc from "fast-check";
import { createMaze, Rational } from "../src/index.js";

export const seeded = (numRuns) => ({ seed: 1995, numRuns });
export const LEAPING = ["induction", "surface", "auto"];
export const METHODS = ["step", ...LEAPING];
export const LATTICES = ["square", "triangular"];

export const AXES = {
  square: [
    [1, 0],
    [0, 1],
    [1, 1],
    [1, -1],
  ],
  triangular: [
    [1, 0],
    [0, 1],
    [1, -1],
    [1, 1],
    [2, -1],
    [1, -2],
  ],
};

export const int = (min, max) => fc.noBias(fc.integer({ min, max }));
const rarely = (rare, usual, odds) => int(1, odds).chain((draw) => (draw === 1 ? rare : usual));

export const box = (p, q) => ({
  points: [
    [0, 0],
    [p, 0],
    [p, q],
    [0, q],
  ],
});

/** Small mazes full of joints, crossings, overlaps, one-way mirrors, grazing rays and awkward starts. */
export const tangles = (lattice, corners = fc.constantFrom("stop", "reflect", "graze")) =>
  int(2, 8).chain((size) => {
    const whole = int(0, size);
    const coordinate = rarely(
      fc.tuple(int(0, 3 * size), int(2, 3)).map(([n, d]) => `${n}/${d}`),
      whole,
      4,
    );
    const point = fc.tuple(coordinate, coordinate);
    const stroke = fc.record({
      x: whole,
      y: whole,
      axis: fc.constantFrom(...AXES[lattice]),
      reach: int(1, size),
      backwards: fc.boolean(),
    });
    const component = fc.constantFrom(1, 1, 2, 5, 12).chain((most) => int(-most, most));
    return fc
      .record({
        strokes: fc.array(stroke, { maxLength: 7, size: "max" }),
        walls: fc.array(rarely(fc.constant("wall"), fc.constant("mirror"), 9), {
          minLength: 22,
          maxLength: 22,
        }),
        closed: rarely(fc.constant(false), fc.constant(true), 6),
        start: point,
        direction: fc.tuple(component, component).filter(([x, y]) => x !== 0 || y !== 0),
        targets: rarely(fc.array(point, { maxLength: 4 }), fc.constant([]), 3),
        corners,
      })
      .map(({ strokes, walls, closed, start, direction, targets, corners }) => {
        const frame = [
          [0, 0, 1, 0],
          [0, size, 1, 0],
          [0, 0, 0, 1],
          [size, 0, 0, 1],
        ].map(([x, y, ...axis]) => ({ x, y, axis, reach: size }));
        const segments = [...strokes, ...(closed ? frame : [])].map(({ x, y, axis, reach, backwards }, i) => {
          const [left, right] = walls.slice(2 * i);
          const [from, to] = [
            [x, y],
            [x + reach * axis[0], y + reach * axis[1]],
          ];
          return backwards ? { from: to, to: from, left: right, right: left } : { from, to, left, right };
        });
        return createMaze({ segments, ray: { start, direction }, targets, corners, lattice });
      });
  });

/** Boards of unit blocks, solid or hollow, that touch along faces and at corners. Rays run through the corners. */
export const boards = fc
  .record({
    cells: fc.array(fc.constantFrom("", "", "", "wall", "wall", "mirror"), { minLength: 16, maxLength: 16 }),
    start: fc.tuple(int(0, 8), int(0, 8)).map((point) => point.map((halves) => `${halves}/2`)),
    direction: fc.tuple(int(-3, 3), int(-3, 3)).filter(([x, y]) => x !== 0 || y !== 0),
  })
  .map(({ cells, start, direction }) => {
    const blocks = cells.flatMap((inside, i) => {
      const points = box(1, 1).points.map(([x, y]) => [x + (i % 4), y + (i >> 2)]);
      return inside ? [{ points, inside }] : [];
    });
    const frame = { points: box(6, 6).points.map(([x, y]) => [x - 1, y - 1]) };
    return createMaze({ polygons: [...blocks, frame], ray: { start, direction }, corners: "graze" });
  });

export const wide = (bits) => fc.noBias(fc.bigInt(2n ** BigInt(bits - 1), 2n ** BigInt(bits)));

/** A closed room with a few free mirrors, whose coordinates and direction have about `bits` bits. */
export const rooms = (lattice, bits) =>
  fc
    .record({
      mirrors: fc.array(fc.tuple(wide(bits), wide(bits), wide(bits - 2), fc.constantFrom(...AXES[lattice])), {
        minLength: 1,
        maxLength: 4,
      }),
      numbers: fc.array(wide(bits), { minLength: 6, maxLength: 6 }),
    })
    .map(({ mirrors, numbers: [p, q, x, y, dx, dy] }) =>
      createMaze({
        segments: mirrors.map(([a, b, reach, [ex, ey]]) => ({
          from: [a, b],
          to: [a + reach * BigInt(ex), b + reach * BigInt(ey)],
        })),
        polygons: [box(3n * p, 3n * q)],
        ray: { start: [x, y], direction: [dx, dy] },
        lattice,
      }),
    );

/** The maze under the map p => (matrix p) x factor + shift, where the matrix is [a, b, c, d] by rows. */
export function transformed(
  maze,
  matrix,
  factor = new Rational(1n),
  shift = [new Rational(0n), new Rational(0n)],
) {
  const [a, b, c, d] = matrix.map((entry) => new Rational(entry));
  const turn = ([x, y]) => [a.multiply(x).add(b.multiply(y)), c.multiply(x).add(d.multiply(y))];
  const move = (point) => turn(point).map((value, i) => value.multiply(factor).add(shift[i]));
  const flips = matrix[0] * matrix[3] < matrix[1] * matrix[2];
  const image = {
    ...maze,
    segments: maze.segments.map(({ from, to, left, right }) => ({
      from: move(from),
      to: move(to),
      left: flips ? right : left,
      right: flips ? left : right,
    })),
    targets: maze.targets.map(move),
    ray: { start: move(maze.ray.start), direction: turn(maze.ray.direction) },
  };
  return { image, move, turn };
}
