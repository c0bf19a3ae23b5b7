import type { CornerRule } from "../../model/maze.js";
import type { Contact, Flight, LocalGeometry, Sign } from "../../rules/geometry.js";
import type { Mesh, MeshSpan } from "../mesh/mesh.js";
import { NONE, next, previous } from "../mesh/triangles.js";
import type { Length } from "../numbers/metric.js";
import type { Tile } from "../numbers/tile.js";
import { integers, plus, sideOf, type Vector } from "../numbers/vector.js";

/** One direction from the start, followed as far as a vertex or to inside a half-edge. */
export class LoneFlight implements Flight {
  readonly direction: Vector;
  readonly tile: Tile;
  readonly vertex: number;
  readonly edge: number;

  constructor(direction: Vector, tile: Tile, vertex: number, edge = NONE) {
    this.direction = direction;
    this.tile = tile;
    this.vertex = vertex;
    this.edge = edge;
  }

  get bounces(): bigint {
    return BigInt(this.tile.bounces);
  }
}

/** What the rules need of the maze, beyond its mesh. */
export interface CornerFacts {
  readonly corners: CornerRule;
  readonly mostBouncesAtCorner: number;
  areJoined(segment: number, other: number): boolean;
}

/**
 * The geometry of the single rays that part two cones. They go on from where the cones split, by the one set
 * of rules, and at the cost of a cone.
 */
export class LoneGeometry implements LocalGeometry<LoneFlight, MeshSpan> {
  readonly corners: CornerRule;
  readonly mostBouncesAtCorner: number;
  private readonly mesh: Mesh;
  private readonly facts: CornerFacts;
  private readonly onStep: () => void;
  private readonly basis = [integers(1, 0), integers(0, 1)];

  constructor(mesh: Mesh, facts: CornerFacts, onStep: () => void) {
    this.corners = facts.corners;
    this.mostBouncesAtCorner = facts.mostBouncesAtCorner;
    this.mesh = mesh;
    this.facts = facts;
    this.onStep = onStep;
  }

  cast(flight: LoneFlight): Contact<LoneFlight, MeshSpan> | undefined {
    for (let ahead = this.advance(flight); ahead; ahead = this.advance(ahead)) {
      const contact = this.contactAt(ahead);
      if (contact.span || contact.arms || contact.target !== undefined) return contact;
    }
    return undefined;
  }

  contactAt(flight: LoneFlight): Contact<LoneFlight, MeshSpan> {
    const { mesh } = this;
    if (flight.vertex === NONE)
      return { flight, target: undefined, span: mesh.arms[flight.edge]?.span, arms: undefined };
    const { span, arms } = mesh.junctionAt(flight.vertex);
    const isCrossed = span !== undefined && this.side(span, flight) !== 0;
    return { flight, target: mesh.targets[flight.vertex], span: isCrossed ? span : undefined, arms };
  }

  bounce({ direction, tile, vertex, edge }: LoneFlight, span: MeshSpan): LoneFlight {
    return new LoneFlight(direction, tile.reflect(span.mirror()), vertex, edge);
  }

  side(span: MeshSpan, { direction, tile }: LoneFlight): Sign {
    const line = tile.turned(span.vector);
    return tile.handedness > 0 ? sideOf(line, direction) : sideOf(direction, line);
  }

  turn(span: MeshSpan, other: MeshSpan): Sign {
    return span === other ? 0 : sideOf(span.vector, other.vector);
  }

  /** Each cross product with a basis vector's image is a coordinate of the direction in the maze. */
  sameDirection(one: LoneFlight, other: LoneFlight): boolean {
    const times = -one.tile.handedness * other.tile.handedness;
    return this.basis.every(
      (axis) => sideOf(plus(one.tile.turned(axis), other.tile.turned(axis), times), one.direction) === 0,
    );
  }

  areJoined(segment: number, other: number): boolean {
    return this.facts.areJoined(segment, other);
  }

  lengthOf({ direction, tile, vertex, edge }: LoneFlight): Length {
    const { metric, points, origins, arms } = this.mesh;
    if (vertex !== NONE) return metric.lengthOf(tile.image(points[vertex]));
    const line = tile.turned(arms[edge]?.span.vector as Vector);
    return metric.lengthTo(direction, tile.image(points[origins[edge]]), line);
  }

  /** The half-edge from a ray's vertex that the ray runs along, or else has just on its right in the maze. */
  wayFrom(flight: LoneFlight): { readonly half: number; readonly isAlong: boolean } {
    const { mesh } = this;
    let half = mesh.leaving(flight.vertex);
    for (let hand = this.handOf(flight, next(half)); ; half = mesh.beside(half)) {
      const nextHand = this.handOf(flight, previous(half));
      if (hand <= 0 && nextHand > 0) return { half, isAlong: hand === 0 };
      hand = nextHand;
    }
  }

  /** The ray at the next vertex or span, or undefined if it leaves the box. */
  private advance(flight: LoneFlight): LoneFlight | undefined {
    const { origins, twins, arms } = this.mesh;
    const { direction, tile, vertex } = flight;
    if (this.mesh.isBoxCorner(vertex)) return undefined;
    // A ray inside an edge has just bounced there, so it goes back into that edge's triangle.
    let entry = flight.edge;
    let exit = NONE;
    if (vertex !== NONE) {
      const { half, isAlong } = this.wayFrom(flight);
      if (isAlong) return new LoneFlight(direction, tile, origins[next(half)]);
      exit = next(half);
    }
    for (; ; exit = NONE) {
      if (exit === NONE) {
        const hand = this.handOf(flight, previous(entry));
        if (hand === 0) return new LoneFlight(direction, tile, origins[previous(entry)]);
        exit = hand > 0 ? next(entry) : previous(entry);
      }
      if (arms[exit]) return new LoneFlight(direction, tile, NONE, exit);
      entry = twins[exit];
      if (entry === NONE) return undefined;
    }
  }

  /** The ray's hand in the maze, 1 for its left, on which a half-edge's origin lies. */
  private handOf({ direction, tile }: LoneFlight, half: number): number {
    this.onStep();
    return tile.handedness * sideOf(direction, tile.image(this.mesh.points[this.mesh.origins[half]]));
  }
}
