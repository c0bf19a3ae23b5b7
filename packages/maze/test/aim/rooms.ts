import fc from "fast-check";
import { Rational } from "../../src/index.js";
import { cornerRules } from "../../src/model/maze.js";
import { LATTICES, tangles } from "../mazes.js";

const halved = (point) => point.map((value) => new Rational((2n * value.numerator) / value.denominator, 2n));
const spot = fc.tuple(fc.integer({ min: 0, max: 8 }), fc.integer({ min: 0, max: 8 }));

/** Small degenerate mazes whose start and targets, and so all their images, have whole or half coordinates. */
export const rooms = fc
  .tuple(
    fc.constantFrom(...LATTICES).chain((lattice) => tangles(lattice)),
    fc.constantFrom(...cornerRules),
    fc.array(spot, { minLength: 1, maxLength: 3 }),
    fc.boolean(),
  )
  .map(([maze, corners, spots, meetsStart]) => {
    const start = halved(maze.ray.start);
    const others = spots.map((point) => point.map((value) => new Rational(value, 2)));
    const targets = meetsStart ? others.filter((point) => `${point}` !== `${start}`) : [...others, start];
    return { ...maze, corners, ray: { ...maze.ray, start, meetsStart }, targets };
  });

/** The primitive vectors up to a length. */
export function directions(lattice, length) {
  const gcd = (a, b) => (b === 0 ? Math.abs(a) : gcd(b, a % b));
  const range = Array.from({ length: 4 * length + 1 }, (_, i) => i - 2 * length);
  const norm = (x, y) => x * x + y * y + (lattice === "square" ? 0 : x * y);
  return range.flatMap((x) =>
    range.filter((y) => gcd(x, y) === 1 && norm(x, y) <= length ** 2).map((y) => [x, y]),
  );
}

export const brief = ({ direction, target, bounces, length }) =>
  `${direction} ${target} ${bounces} ${Number(length)}`;
