import { type LatticeName, Rational, type Segment } from "@mirror-maze/maze";
import type { Exact } from "@mirror-maze/maze/real";
import { Real } from "@mirror-maze/reals";
import { type ExactPoint, minus, narrowed, plus, point, times } from "../numbers/exact.js";
import { lattices } from "../view/lattices.js";
import { type Draft, lampOf, type Parts, rayOf } from "./edits.js";
import { type Item, indicesOf } from "./items.js";

/** A rigid motion, in the maze's own coordinates. It is exact, so whatever fractions things have are kept. */
export interface Motion {
  point(at: ExactPoint): ExactPoint;
  vector(along: ExactPoint): ExactPoint;
  /** Whether it makes a mirror image, in which left and right change places. */
  readonly isMirror?: boolean;
}

export function translation(by: ExactPoint): Motion {
  return { point: (at) => plus(at, by), vector: (along) => along };
}

/** A turn from the x axis towards the y axis. */
export function turn(centre: ExactPoint, degrees: Rational, lattice: LatticeName): Motion {
  const { lean, rise } = yAxisOf(lattice);
  const [cos, up] = [Real.cos(degrees), Real.sin(degrees).divide(rise)];
  const leaning = up.multiply(lean);
  const [a, b, c, d] = [cos.subtract(leaning), up, up.negate(), cos.add(leaning)].map(narrowed);
  return about(centre, [a, b], [c, d]);
}

/** The mirror image in the upright line through `centre`, or in the level one. */
export function mirrorImage(centre: ExactPoint, line: "upright" | "level", lattice: LatticeName): Motion {
  const [sign, lean] = [line === "level" ? 1 : -1, lattices[lattice].lean];
  return { ...about(centre, point(sign, 0), point(2 * lean * sign, -sign)), isMirror: true };
}

/** The turn and move that lay one segment, from its start to its end, on an equally long one from its end to its start. */
export function gluing(one: Segment<Exact>, other: Segment<Exact>, lattice: LatticeName): Motion {
  const lean = lattices[lattice].exactLean;
  const [[a, b], [c, d]] = [minus(one.to, one.from), minus(other.from, other.to)].map((along) =>
    along.map((part) => Real.from(part)),
  );
  // With the y axis's unit vector as a complex number w, the turn is the quotient (c + dw) / (a + bw).
  const conjugate = a.add(b.multiply(lean).multiply(2));
  const norm = a.multiply(conjugate).add(b.multiply(b));
  const x = c.multiply(conjugate).add(d.multiply(b)).divide(norm);
  const y = d.multiply(a).subtract(c.multiply(b)).divide(norm);
  const yImage: ExactPoint = [narrowed(y.negate()), narrowed(x.add(y.multiply(lean).multiply(2)))];
  const { vector } = about(point(0, 0), [narrowed(x), narrowed(y)], yImage);
  return { vector, point: (at) => plus(other.to, vector(minus(at, one.from))) };
}

type Coordinates = Pick<Draft, "lattice" | "yDown">;

/** Rewrites points from one maze's coordinates in another's, so that a shape looks the same in both. */
export function changeOfCoordinates(from: Coordinates, to: Coordinates): Motion {
  const [before, after] = [yAxisOf(from.lattice), yAxisOf(to.lattice)];
  const isMirror = !from.yDown !== !to.yDown;
  const y = before.rise.divide(after.rise).multiply(isMirror ? -1 : 1);
  const x = y.multiply(after.lean).negate().add(before.lean);
  return { ...about(point(0, 0), point(1, 0), [narrowed(x), narrowed(y)]), isMirror };
}

/** The unit vector of a lattice's y axis on the page. */
function yAxisOf(lattice: LatticeName): { lean: Rational; rise: Real } {
  const lean = lattices[lattice].exactLean;
  return { lean, rise: Real.sqrt(new Rational(1).subtract(lean.multiply(lean))) };
}

/** The motion that holds `centre` still and takes the two unit vectors to `x` and `y`. */
function about(centre: ExactPoint, x: ExactPoint, y: ExactPoint): Motion {
  const vector = (along: ExactPoint) => plus(times(x, along[0]), times(y, along[1]));
  return { vector, point: (at) => plus(centre, vector(minus(at, centre))) };
}

export function movedParts({ segments, targets, glue }: Parts, motion: Motion): Parts {
  return {
    segments: segments.map((one) => movedSegment(one, motion)),
    targets: targets.map(motion.point),
    glue,
  };
}

/** The maze with some items moved. A light that is turned turns its aim too. */
export function moved(maze: Draft, items: readonly Item[], motion: Motion): Draft {
  const [segments, targets] = [indicesOf(items, "segment"), indicesOf(items, "target")];
  const has = (kind: Item["kind"]) => items.some((item) => item.kind === kind);
  const { beam, lamp } = maze;
  const ray = rayOf(maze);
  const { start, range } = lampOf(maze);
  return {
    ...maze,
    segments: maze.segments.map((one, index) => (segments.has(index) ? movedSegment(one, motion) : one)),
    targets: maze.targets.map((one, index) => (targets.has(index) ? motion.point(one) : one)),
    ...((has("start") || (has("lamp") && !lamp)) && {
      ray: { ...ray, start: motion.point(ray.start), direction: motion.vector(ray.direction) },
    }),
    ...(has("opening") &&
      beam && {
        beam: {
          from: motion.point(beam.from),
          to: motion.point(beam.to),
          direction: motion.vector(beam.direction),
        },
      }),
    ...(has("lamp") &&
      lamp && {
        lamp: {
          start: motion.point(start),
          ...(range && { range: { ...range, facing: motion.vector(range.facing) } }),
        },
      }),
  };
}

function movedSegment({ from, to, left, right }: Segment<Exact>, motion: Motion): Segment<Exact> {
  const sides = motion.isMirror ? { left: right, right: left } : { left, right };
  return { from: motion.point(from), to: motion.point(to), ...sides };
}
