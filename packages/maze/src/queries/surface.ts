import { shortGcd } from "@mirror-maze/integers";
import { Real } from "@mirror-maze/reals";
import { isLimitError } from "../errors/limits.js";
import type { AnyMaze } from "../geometry/any-maze.js";
import { angleOf } from "../geometry/plane/group.js";
import { type Boundary, boundariesOf, ringsOf } from "../geometry/plane/rings.js";
import { partnersOf } from "../model/glue.js";
import { normalized } from "../numbers/magnitude.js";
import { asReals, skewOf } from "../numbers/real-vector.js";
import { apply, minus, type Point, rotationOnto } from "../numbers/vector.js";
import type { ConeAngle, Surface } from "./trace/results.js";

/** An angle that is no fraction of a turn is given to so many digits. */
const ROUNDED_DIGITS = 12;

/** The corner of a face at the start of an edge, when edges run with their face on the left. */
interface Corner {
  readonly segment: number;
  readonly boundary: Boundary;
  /** The edge before, whose end it is. */
  readonly before: number;
  /** The vectors from the corner along its own edge, and back along the one before. */
  readonly out: Point<Real>;
  readonly back: Point<Real>;
}

/**
 * The closed surface of a maze that is nothing but polygons which do not touch. If all their edges are glued, that is
 * the surface. One polygon, with any holes, whose other edges are mirrors is unfolded if its group is finite.
 */
export function surfaceOf(maze: AnyMaze): Surface | undefined {
  const { segments, repeat } = maze.maze;
  const rings = repeat?.length ? undefined : ringsOf(segments);
  if (!rings?.length || !areDisjoint(maze)) return undefined;
  const boundaries = boundariesOf(rings);
  const corners = cornersOf(boundaries);
  const partners = partnersOf(maze.maze);
  const staysInside = ({ segment, boundary: { isFaceOnLeft } }: Corner): boolean =>
    partners.has(segment)
      ? corners[partners.get(segment) as number].boundary.isFaceOnLeft === isFaceOnLeft
      : segments[segment][isFaceOnLeft ? "left" : "right"] === "mirror";
  if (!corners.every(staysInside) || !isConnected(corners, partners)) return undefined;

  const vertices = verticesOf(corners, partners);
  const faces = new Set(boundaries.map(({ face }) => face)).size;
  if (partners.size < segments.length) return faces === 1 ? unfolded(maze, vertices) : undefined;
  // Each hole takes 1 from its face's Euler characteristic.
  const characteristic = 2 * faces - rings.length - segments.length / 2 + vertices.length;
  const angles = vertices.map(({ corners }) => ({ ...gluedAngle(maze, corners), count: 1 }));
  return { genus: 1 - characteristic / 2, coneAngles: gathered(angles), isUnfolded: false };
}

/** Then each segment is one edge of the arrangement, and has one vertex of its own. */
function areDisjoint(maze: AnyMaze): boolean {
  try {
    const { vertexCount, spans } = (maze.lattice ?? maze.plane).arrangement(false);
    return vertexCount === maze.maze.segments.length && spans.length === vertexCount;
  } catch (error) {
    // Segments that cross too often are not disjoint either.
    if (isLimitError(error)) return false;
    throw error;
  }
}

/** By segment. */
function cornersOf(boundaries: readonly Boundary[]): Corner[] {
  return boundaries.flatMap((boundary) => {
    const { first, points, isFaceOnLeft } = boundary;
    const wrapped = (index: number): number => (index + points.length) % points.length;
    const way = isFaceOnLeft ? 1 : -1;
    return points.map((_, edge) => {
      const at = isFaceOnLeft ? edge : edge + 1;
      const [out, back] = [way, -way].map((step) => minus(points[wrapped(at + step)], points[wrapped(at)]));
      return { segment: first + edge, boundary, before: first + wrapped(edge - way), out, back };
    });
  });
}

function isConnected(corners: readonly Corner[], partners: ReadonlyMap<number, number>): boolean {
  const neighbours = new Map(corners.map(({ boundary }) => [boundary.face, [] as number[]]));
  for (const [one, other] of partners)
    neighbours.get(corners[one].boundary.face)?.push(corners[other].boundary.face);
  const reached = new Set([corners[0].boundary.face]);
  for (const face of reached) for (const next of neighbours.get(face) ?? []) reached.add(next);
  return reached.size === neighbours.size;
}

/** Corners that glue joins round one point: all the way round, or from one mirror to another. */
interface Vertex {
  readonly corners: Corner[];
  readonly isBetweenMirrors: boolean;
}

function verticesOf(corners: readonly Corner[], partners: ReadonlyMap<number, number>): Vertex[] {
  const isTaken = new Set<Corner>();
  const atMirrors = corners.filter(({ segment }) => !partners.has(segment));
  return [...atMirrors, ...corners].flatMap((first) => {
    const joined: Corner[] = [];
    // The end of an edge lies on the start of its partner.
    for (
      let corner = first;
      corner && !isTaken.has(corner);
      corner = corners[partners.get(corner.before) ?? -1]
    ) {
      isTaken.add(corner);
      joined.push(corner);
    }
    return joined.length > 0 ? { corners: joined, isBetweenMirrors: !partners.has(first.segment) } : [];
  });
}

/**
 * The unfolding has one sheet for each symmetry. A vertex whose angle, doubled if it lies between mirrors, is p / q
 * turns takes q such angles to close up. The Gauss-Bonnet theorem then gives the genus.
 */
function unfolded(maze: AnyMaze, vertices: readonly Vertex[]): Surface | undefined {
  const { groupOrder: sheets, hasFiniteGroup, skew } = maze.plane;
  if (!hasFiniteGroup) return undefined;
  const rotations = sheets / 2;
  let excess = 0;
  const angles = vertices.map(({ corners, isBetweenMirrors }) => {
    // The angle is a whole multiple of a rotation of the group, so an estimate tells which.
    const multiple = Math.round((halfTurnsIn(corners, skew) * rotations) / (isBetweenMirrors ? 1 : 2));
    const common = shortGcd(multiple, rotations);
    const [turns, count] = [multiple / common, isBetweenMirrors ? common : 2 * common];
    excess += count * (turns - 1);
    return { degrees: `${360 * turns}`, count };
  });
  return { genus: 1 + excess / 2, coneAngles: gathered(angles), isUnfolded: true };
}

/** An estimate of the sum of some corners' angles. Exact signs keep a sharp corner from being taken for a full one. */
function halfTurnsIn(corners: readonly Corner[], skew: Real): number {
  return corners.reduce((sum, { out, back }) => {
    const relative = apply(rotationOnto(out, back, skew), asReals([1, 0]));
    const size = Math.abs(angleOf(relative, skew));
    return sum + (relative[1].sign() < 0 ? 2 - size : size);
  }, 0);
}

/** The exact product of the corners' turns tells whether their sum is a fraction of a half turn, and of what denominator. */
function gluedAngle(maze: AnyMaze, corners: readonly Corner[]): Omit<ConeAngle, "count"> {
  const skew = skewOf(maze.maze.lattice);
  const product = corners.reduce(
    (vector, { out, back }) => normalized(apply(rotationOnto(out, back, skew), vector)),
    asReals([1, 0]),
  );
  const denominator = maze.plane.denominatorOfAngle(product);
  const halfTurns = halfTurnsIn(corners, skew);
  if (!denominator) return { degrees: (180 * halfTurns).toPrecision(ROUNDED_DIGITS), rounded: true };
  return { degrees: `${Real.from(180 * Math.round(halfTurns * Number(denominator))).divide(denominator)}` };
}

/** Equal angles together, by rising size, without the flat ones. */
function gathered(angles: readonly ConeAngle[]): ConeAngle[] {
  const byText = new Map<string, ConeAngle>();
  for (const angle of angles.filter(({ degrees }) => degrees !== "360")) {
    byText.set(angle.degrees, { ...angle, count: angle.count + (byText.get(angle.degrees)?.count ?? 0) });
  }
  return [...byText.values()].sort((a, b) => Real.from(a.degrees).compare(b.degrees));
}
