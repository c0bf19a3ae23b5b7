import type { Contact, LocalGeometry, RayState } from "../../../core/rules/geometry.js";
import type { CornerRule } from "../../../model/maze.js";
import type { Sign } from "../../../numbers/scalar.js";
import { difference, type LazyVector, sideOf, sum, wholeVector } from "../filter/lazy-vector.js";
import type { Length } from "../filter/length.js";
import { BoundaryMet, type Mesh } from "../mesh.js";
import type { MeshSpan } from "../span.js";
import type { Tile } from "../tile.js";
import { NONE, next, previous } from "../triangles.js";

/** One direction from the start, followed as far as a vertex or to inside a half-edge. */
export class MeshState implements RayState {
  readonly direction: LazyVector;
  readonly tile: Tile;
  readonly vertex: number;
  readonly edge: number;
  /** Set once it has been counted at the targets of its vertex, so that whatever else is there acts next. */
  readonly isPastTargets: boolean;

  constructor(direction: LazyVector, tile: Tile, vertex: number, edge = NONE, isPastTargets = false) {
    this.isPastTargets = isPastTargets;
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
 * Lets the one set of rules follow a single ray through the triangles. A ray can so begin where two cones split,
 * with no need to trace it again from the start.
 */
export class RayGeometry implements LocalGeometry<MeshState, MeshSpan> {
  readonly corners: CornerRule;
  readonly mostBouncesAtCorner: number;
  private readonly mesh: Mesh;
  private readonly facts: CornerFacts;
  private readonly onStep: () => void;
  protected readonly basis = [wholeVector(1, 0), wholeVector(0, 1)];

  constructor(mesh: Mesh, facts: CornerFacts, onStep: () => void) {
    this.corners = facts.corners;
    this.mostBouncesAtCorner = facts.mostBouncesAtCorner;
    this.mesh = mesh;
    this.facts = facts;
    this.onStep = onStep;
  }

  cast(state: MeshState): Contact<MeshState, MeshSpan> | undefined {
    for (let ahead = this.advance(state); ahead; ahead = this.advance(ahead)) {
      const contact = this.contactAt(ahead);
      if (contact.span || contact.arms || contact.target !== undefined) return contact;
    }
    return undefined;
  }

  contactAt(state: MeshState): Contact<MeshState, MeshSpan> {
    const { mesh } = this;
    if (state.vertex === NONE) {
      if (mesh.isOnBoundary(state.edge)) throw new BoundaryMet();
      return { state, target: undefined, span: mesh.arms[state.edge]?.span, arms: undefined };
    }
    const { span, arms, isOnBoundary } = mesh.junctionAt(state.vertex);
    if (isOnBoundary) throw new BoundaryMet();
    const isCrossed = span !== undefined && this.side(span, state) !== 0;
    const target = state.isPastTargets ? undefined : mesh.targets[state.vertex]?.[0];
    return { state, target, span: isCrossed ? span : undefined, arms };
  }

  bounce({ direction, tile, vertex, edge }: MeshState, span: MeshSpan): MeshState {
    const { mesh } = this;
    return vertex === NONE
      ? new MeshState(direction, tile.beyond(span), NONE, mesh.onward(edge))
      : new MeshState(direction, tile.beyond(span), mesh.onwardVertex(vertex, span));
  }

  side(span: MeshSpan, { direction, tile }: MeshState): Sign {
    const line = tile.turned(span.vector);
    return tile.handedness > 0 ? sideOf(line, direction) : sideOf(direction, line);
  }

  turn(span: MeshSpan, other: MeshSpan): Sign {
    return span === other ? 0 : sideOf(span.vector, other.vector);
  }

  /**
   * For two states of one ray. Its cross product with the image of a basis vector, times the handedness, is a
   * coordinate of its direction in the maze.
   */
  sameDirection(one: MeshState, other: MeshState): boolean {
    const gap = one.tile.handedness === other.tile.handedness ? difference : sum;
    return this.basis.every(
      (axis) => sideOf(gap(one.tile.turned(axis), other.tile.turned(axis)), one.direction) === 0,
    );
  }

  areJoined(segment: number, other: number): boolean {
    return this.facts.areJoined(segment, other);
  }

  lengthOf({ direction, tile, vertex, edge }: MeshState): Length {
    const { metric, points, origins, arms } = this.mesh;
    if (vertex !== NONE) return metric.lengthOf(tile.image(points[vertex]));
    const line = tile.turned(arms[edge]?.span.vector as LazyVector);
    return metric.lengthTo(direction, tile.image(points[origins[edge]]), line);
  }

  /** The half-edge from a ray's vertex that the ray runs along, or else has just on its right in the maze. */
  wayFrom(state: MeshState): { readonly half: number; readonly isAlong: boolean } {
    const { mesh } = this;
    let half = mesh.leaving(state.vertex);
    for (let hand = this.handOf(state, next(half)); ; half = mesh.beside(half)) {
      const nextHand = this.handOf(state, previous(half));
      if (hand <= 0 && nextHand > 0) return { half, isAlong: hand === 0 };
      hand = nextHand;
    }
  }

  /** The ray at the next vertex or span, or undefined if it leaves the box. */
  private advance(state: MeshState): MeshState | undefined {
    const { origins, twins, arms } = this.mesh;
    const { direction, tile, vertex } = state;
    if (this.mesh.isBoxCorner(vertex)) return undefined;
    // A ray inside an edge has just bounced or come out there, so it goes into that half-edge's triangle.
    let entry = state.edge;
    let exit = NONE;
    if (vertex !== NONE) {
      const { half, isAlong } = this.wayFrom(state);
      if (isAlong) return new MeshState(direction, tile, origins[next(half)]);
      exit = next(half);
    }
    for (; ; exit = NONE) {
      if (exit === NONE) {
        const hand = this.handOf(state, previous(entry));
        if (hand === 0) return new MeshState(direction, tile, origins[previous(entry)]);
        exit = hand > 0 ? next(entry) : previous(entry);
      }
      if (arms[exit]) return new MeshState(direction, tile, NONE, exit);
      entry = twins[exit];
      if (entry === NONE) return undefined;
    }
  }

  /** The ray's hand in the maze, 1 for its left, on which a half-edge's origin lies. */
  private handOf({ direction, tile }: MeshState, half: number): number {
    this.onStep();
    return tile.handedness * sideOf(direction, tile.image(this.mesh.points[this.mesh.origins[half]]));
  }
}
