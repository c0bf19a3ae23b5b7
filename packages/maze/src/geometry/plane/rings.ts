import type { Real } from "@mirror-maze/reals";
import { nearPairs } from "../../model/gluing/near-pairs.js";
import type { Segment } from "../../model/maze.js";
import type { Exact } from "../../numbers/exact.js";
import { asReals } from "../../numbers/real-vector.js";
import { comparePoints, cross, minus, type Point, samePoint } from "../../numbers/vector.js";

/** Segments in a row that close up. Point i is the start of segment `first` + i. */
export interface Ring {
  readonly first: number;
  readonly points: readonly Point<Real>[];
}

/** A ring as part of the boundary of a face: of the region within an odd number of rings. */
export interface Boundary extends Ring {
  /** The outer ring of its face, by its index. That is itself unless it is a hole. */
  readonly face: number;
  readonly isFaceOnLeft: boolean;
}

/** The rings of a maze that has no other segments. */
export function ringsOf(segments: readonly Segment<Exact>[]): Ring[] | undefined {
  const bounds = [0];
  for (const [index, { to }] of segments.entries()) {
    if (samePoint(to, segments[bounds[bounds.length - 1]].from)) bounds.push(index + 1);
    else if (index + 1 === segments.length || !samePoint(to, segments[index + 1].from)) return undefined;
  }
  return bounds.slice(1).map((end, ring) => ({
    first: bounds[ring],
    points: segments.slice(bounds[ring], end).map(({ from }) => asReals(from)),
  }));
}

/** How rings that are simple and disjoint lie in one another. */
export function boundariesOf(rings: readonly Ring[]): Boundary[] {
  const outers = rings.map((): number[] => []);
  const shapes = [...rings.map(({ points }) => points), ...rings.map(({ points }) => [points[0]])];
  for (const [outer, shape] of nearPairs(shapes, (index) => index < rings.length)) {
    const inner = shape - rings.length;
    if (inner >= 0 && inner !== outer && encloses(rings[outer], shapes[shape][0])) outers[inner].push(outer);
  }
  return rings.map((ring, index) => {
    const depth = outers[index].length;
    const isHole = depth % 2 === 1;
    const face = isHole
      ? (outers[index].find((outer) => outers[outer].length === depth - 1) as number)
      : index;
    return { ...ring, face, isFaceOnLeft: isAnticlockwise(ring) !== isHole };
  });
}

/** For a point that is not on the ring, by the parity of the edges that pass on its right. */
function encloses({ points }: Ring, point: Point<Real>): boolean {
  return points.reduce((isInside, from, index) => {
    const to = points[(index + 1) % points.length];
    const rise = Number(to[1].compare(point[1]) > 0) - Number(from[1].compare(point[1]) > 0);
    return isInside !== (rise !== 0 && cross(minus(to, from), minus(point, from)).sign() === rise);
  }, false);
}

/** A simple ring turns its own way at its least point. */
function isAnticlockwise({ points }: Ring): boolean {
  const at = points.reduce(
    (least, point, index) => (comparePoints(point, points[least]) < 0 ? index : least),
    0,
  );
  const [before, after] = [points.at(at - 1) as Point<Real>, points[(at + 1) % points.length]];
  return cross(minus(points[at], before), minus(after, points[at])).sign() > 0;
}
