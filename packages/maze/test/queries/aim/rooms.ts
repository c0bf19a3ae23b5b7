import { readFileSync } from "node:fs";
import fc from "fast-check";
import { withLamp } from "../../../src/queries/aim/place-lamp.js";
import { readQuestion } from "../../../src/queries/aim/question.js";
import { readCall } from "../../../src/queries/question.js";
import { parseMaze, Rational } from "../../../src/real.js";
import { LATTICES, tangles } from "../../mazes.js";

export const example = (name) =>
  parseMaze(readFileSync(new URL(`../../../../../examples/${name}`, import.meta.url)));

/** The first mesh that a question about a maze is tried in. */
export const lampIn = (maze) => withLamp(readQuestion(...readCall(maze, {})), {}, (lit) => lit);

const halved = (point) => point.map((value) => new Rational((2n * value.numerator) / value.denominator, 2n));
const point = fc.tuple(fc.integer({ min: 0, max: 8 }), fc.integer({ min: 0, max: 8 }));

/** Small degenerate mazes whose start and targets, and so all their images, have whole or half coordinates. */
export const rooms = fc
  .tuple(
    fc.constantFrom(...LATTICES).chain((lattice) => tangles(lattice)),
    fc.array(point, { minLength: 1, maxLength: 3 }),
    fc.boolean(),
  )
  .map(([maze, spots, meetsStart]) => {
    const start = halved(maze.ray.start);
    const others = spots.map((point) => point.map((value) => new Rational(value, 2)));
    const targets = meetsStart ? others.filter((point) => `${point}` !== `${start}`) : [...others, start];
    return { ...maze, ray: { ...maze.ray, start, meetsStart }, targets };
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

/** An integer vector very near an angle, in radians. */
export function towards(lattice, angle) {
  const [x, y] = [Math.cos(angle), Math.sin(angle)];
  return (lattice === "square" ? [x, y] : [x - y / Math.sqrt(3), (2 * y) / Math.sqrt(3)]).map((value) =>
    Math.round(value * 1e6),
  );
}

export const brief = ({ direction, target, bounces, length }) =>
  `${direction} ${target} ${bounces} ${Number(length)}`;
