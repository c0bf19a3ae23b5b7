import { Real } from "@mirror-maze/reals";
import fc from "fast-check";
import { isTurn, Stepper } from "../../../src/core/rules/stepper.js";
import { defaultLimits } from "../../../src/errors/limits.js";
import { PlaneGeometry } from "../../../src/geometry/plane/geometry.js";
import { placeInMaze } from "../../../src/model/subject.js";
import { Rational } from "../../../src/numbers/rational.js";

export const real = (point) => point.map((value) => Real.from(value));
export const texts = (point) => point.map(String);

const exact = (point) =>
  real(point).map((value) => {
    const fraction = value.toFraction();
    return fraction ? new Rational(fraction.numerator, fraction.denominator) : value;
  });

/** A maze from rows [x, y, x, y, left, right], with no reader between. */
export const mazeOf = (rows, { targets = [], start = [0, 0], direction = [1, 0], ...rest } = {}) => ({
  segments: rows.map(([a, b, c, d, left = "mirror", right = "mirror"]) => ({
    from: exact([a, b]),
    to: exact([c, d]),
    left,
    right,
  })),
  targets: targets.map(exact),
  ray: { start: exact(start), direction: exact(direction) },
  corners: "stop",
  lattice: "square",
  ...rest,
});

export const outline = (points) => points.map((point, i) => [...point, ...points[(i + 1) % points.length]]);
export const regular = (sides) =>
  outline(
    Array.from({ length: sides }, (_, i) => [
      Real.cos(`${360 * i}/${sides}`),
      Real.sin(`${360 * i}/${sides}`),
    ]),
  );
export const TRIANGLE = outline([
  [0, 0],
  [4, 0],
  [0, 3],
]);

export const planeOf = (maze, bits) => new PlaneGeometry(maze, defaultLimits, placeInMaze, bits);

/** The states after each bounce, from the start, and the event that stopped them if one did. */
export function fly(plane, { start, direction }, bounces) {
  const stepper = new Stepper(plane);
  const states = [plane.launch({ point: real(start), direction: real(direction) })];
  const owners = [];
  for (let state = states[0]; states.length <= bounces; ) {
    const event = stepper.next(state);
    if (!isTurn(event)) return { states, owners, stop: event };
    state = event.arrival;
    for (const span of event.spans) {
      state = plane.bounce(state, span);
      states.push(state);
      owners.push(span.owner);
    }
    state = event.state;
  }
  return { states, owners };
}

const int = (min, max) => fc.noBias(fc.integer({ min, max }));

/** Small mazes at any slope on a coarse grid, so full of joints, crossings, overlaps and rays through corners. */
export const thickets = int(2, 5).chain((size) => {
  const whole = int(0, size);
  const point = fc.tuple(whole, whole);
  const side = int(1, 10).map((draw) => (draw === 1 ? "wall" : "mirror"));
  const row = fc.tuple(whole, whole, whole, whole, side, side).filter(([a, b, c, d]) => a !== c || b !== d);
  const room = outline([
    [0, 0],
    [size, 0],
    [size, size],
    [0, size],
  ]);
  return fc
    .record({
      rows: fc.array(row, { maxLength: 6, size: "max" }),
      isOpen: int(1, 6).map((draw) => draw === 1),
      start: fc.oneof(
        point,
        point.map(([x, y]) => [`${2 * x + 1}/2`, `${y}/3`]),
      ),
      direction: fc.constantFrom([1, 0], [0, 1], [1, 1], [-1, 1], [2, 1], [-1, -2], [3, -1], [-2, 3], [7, 5]),
      targets: fc.oneof(fc.constant([]), fc.array(point, { maxLength: 3 })),
      corners: fc.constantFrom("stop", "reflect", "reflect", "graze"),
      lattice: fc.constantFrom("square", "triangular"),
    })
    .map(({ rows, isOpen, ...rest }) => mazeOf([...rows, ...(isOpen ? [] : room)], rest));
});

/** The maze with each point p at move(turn(p)), and its ray's direction d as turn(d). */
export function mapped(maze, turn, move = (point) => point) {
  const place = (point) => exact(move(turn(real(point))));
  return {
    ...maze,
    segments: maze.segments.map((segment) => ({
      ...segment,
      from: place(segment.from),
      to: place(segment.to),
    })),
    targets: maze.targets.map(place),
    ray: { start: place(maze.ray.start), direction: exact(turn(real(maze.ray.direction))) },
  };
}

export const rotation = (degrees) => {
  const [cos, sin] = [Real.cos(degrees), Real.sin(degrees)];
  return ([x, y]) => [x.multiply(cos).subtract(y.multiply(sin)), x.multiply(sin).add(y.multiply(cos))];
};

/** Short mirrors with 16-digit coordinates, in a closed room. */
export function scattered(count) {
  const draws = fc.sample(fc.noBias(fc.bigInt(0n, 10n ** 16n)), { seed: 1995, numRuns: 4 * count });
  const rows = Array.from({ length: count }, (_, i) => {
    const [x, y, dx, dy] = draws.slice(4 * i);
    return [x, y, x + dx / 5n, y + dy / 5n - 10n ** 15n].map((value) => `${value}e-13`);
  });
  const room = outline([
    [-200, -200],
    [1300, -200],
    [1300, 1300],
    [-200, 1300],
  ]);
  return mazeOf([...rows, ...room], { start: ["500.25", "499.5"], direction: [3, 1] });
}
