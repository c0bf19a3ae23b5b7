import type { Real } from "@mirror-maze/reals";
import type { Arrangement } from "../../core/rules/arrangement.js";
import type { Arm } from "../../core/rules/geometry.js";
import { partnerEdge } from "../../core/rules/glue.js";
import type { Span } from "../../core/rules/sides.js";
import type { CornerRule } from "../../model/maze.js";
import { minus, type Point, times } from "../../numbers/vector.js";
import { sizeOf } from "./filter/estimate.js";
import { KnownVector, type LazyVector, wholeVector } from "./filter/lazy-vector.js";
import type { Metric } from "./filter/metric.js";
import { scaleFor } from "./scale.js";
import { BOUNDARY, MeshSpan, type SpanFacts } from "./span.js";
import { triangulate } from "./sweep.js";
import { NONE, next, previous, Triangles, triangleOf } from "./triangles.js";

/** A maze as a plane graph that has the start among its vertices. They are numbered by x, and then by y. */
export interface Graph {
  readonly arrangement: Pick<Arrangement, "spans" | "ends" | "edgesOf">;
  readonly points: readonly Point<Real>[];
  /** For each vertex, the targets there in rising order, if it has any. */
  readonly targets: readonly (readonly number[] | undefined)[];
  readonly start: number;
  /** Where the start truly is. In a maze that repeats, its vertex is its copy in the cell. */
  readonly startPoint: Point<Real>;
  factsOf(span: Span): SpanFacts;
}

/** Light has come to the boundary of a part of a maze, so a larger part must be tried. */
export class BoundaryMet extends Error {}

/** What a ray finds at a vertex, apart from a target. */
export interface Junction {
  readonly span?: MeshSpan;
  readonly arms?: readonly Arm<MeshSpan>[];
  readonly isOnBoundary?: boolean;
}

/**
 * A maze cut into triangles, inside a box that is no obstacle. The vertices are its corners, its targets, the
 * start and then the corners of the box. They are moved so that the start is the origin, and scaled.
 */
export class Mesh {
  readonly metric: Metric;
  readonly start: number;
  readonly startPoint: Point<Real>;
  /** The mesh's units in one of the maze's. */
  readonly scale: Real;
  readonly points: readonly LazyVector[];
  readonly targets: Graph["targets"];
  readonly origins: Int32Array;
  readonly twins: Int32Array;
  /** For each half-edge, the span that it lies on. */
  readonly arms: readonly (Arm<MeshSpan> | undefined)[];
  private readonly firstLeaving: Int32Array;
  /** For each triangle, whether an open way leads from it to the box. Undefined if any may have one. */
  private readonly exterior: Uint8Array | undefined;
  private readonly junctions: Junction[];

  /** For each half-edge of a glued span, what `onward` gives. */
  private readonly partners = new Map<number, number>();

  constructor(graph: Graph, metric: Metric, corners: CornerRule) {
    const { arrangement, points, targets, start, startPoint } = graph;
    const { ends } = arrangement;
    this.metric = metric;
    this.start = start;
    this.targets = targets;
    this.startPoint = startPoint;
    const moved = points.map((point) => minus(point, points[start]));
    this.scale = scaleFor(moved);
    const scaled = moved.map((point) => new KnownVector(times(point, this.scale)));
    const side = 2 * Math.ceil(scaled.reduce((most, point) => Math.max(most, sizeOf(point)), 1));
    this.points = [...scaled, ...[-side, side].flatMap((x) => [wholeVector(x, -side), wholeVector(x, side)])];

    const box = points.length;
    const order = [box, box + 1, ...points.keys(), box + 2, box + 3];
    const triangles = new Triangles(triangulate(this.points, order, ends), this.points.length, ends);
    triangles.flipTowardsDelaunay(this.points, metric);
    this.origins = triangles.origins;
    this.twins = triangles.twins;
    const laid = this.laySpans(graph);
    this.pairHalfEdges(arrangement, triangles.fixedEnds);
    this.arms = Array.from(triangles.fixedEnds, (end) =>
      end === NONE ? undefined : { span: laid[end >> 1], forwards: end % 2 === 0 },
    );
    this.firstLeaving = new Int32Array(this.points.length);
    for (const [half, origin] of this.origins.entries()) this.firstLeaving[origin] = half;
    this.junctions = new Array(points.length);
    // A ray that grazes may slip out of a closed room, between blocks that touch or along a wall.
    this.exterior = corners === "graze" ? undefined : this.findExterior();
  }

  isBoxCorner(vertex: number): boolean {
    return vertex >= this.targets.length;
  }

  isOnBoundary(half: number): boolean {
    return this.arms[half]?.span.owner === BOUNDARY;
  }

  /** Whether light in a half-edge's triangle might reach the box, or the boundary, with no more bounces. */
  mayEscapeFrom(half: number): boolean {
    return this.exterior?.[triangleOf(half)] !== 0;
  }

  /** Light that meets a half-edge of a span and goes on comes into the triangle of this one, by way of it. */
  onward(half: number): number {
    return this.arms[half]?.span.glue ? (this.partners.get(half) as number) : half;
  }

  /** Where light that meets a span at a vertex goes on from. */
  onwardVertex(vertex: number, span: MeshSpan): number {
    if (!span.glue) return vertex;
    const half = this.star(vertex).find((each) => this.arms[each]?.span === span) as number;
    return this.origins[next(this.onward(half))];
  }

  /** One of the half-edges that leave a vertex. */
  leaving(vertex: number): number {
    return this.firstLeaving[vertex];
  }

  /** The next half-edge anticlockwise round the same origin, which must not be a corner of the box. */
  beside(half: number): number {
    return this.twins[previous(half)];
  }

  /** The half-edges that leave a vertex, anticlockwise. */
  star(vertex: number): number[] {
    const halves = [this.leaving(vertex)];
    for (let half = this.beside(halves[0]); half !== halves[0]; half = this.beside(half)) halves.push(half);
    return halves;
  }

  junctionAt(vertex: number): Junction {
    if (this.isBoxCorner(vertex)) return {};
    if (!this.junctions[vertex]) {
      const arms = this.star(vertex).flatMap((half) => this.arms[half] ?? []);
      const isInsideSpan = arms.length === 2 && arms[0].span === arms[1].span;
      this.junctions[vertex] = {
        span: isInsideSpan ? arms[0].span : undefined,
        arms: isInsideSpan || arms.length === 0 ? undefined : arms,
        isOnBoundary: arms.some(({ span }) => span.owner === BOUNDARY),
      };
    }
    return this.junctions[vertex];
  }

  /** For each edge, its span. */
  private laySpans({ arrangement, factsOf }: Graph): MeshSpan[] {
    const { spans, ends } = arrangement;
    const laid: MeshSpan[] = [];
    for (const [edge, span] of spans.entries()) {
      const [first, last] = arrangement.edgesOf(span);
      const [from, to] = [this.points[ends[2 * first]], this.points[ends[2 * last + 1]]];
      laid.push(edge === first ? new MeshSpan(factsOf(span), from, to, this.metric) : laid[first]);
    }
    for (const [edge, { glue }] of spans.entries())
      if (glue) laid[edge].glue = { ...glue, partner: laid[partnerEdge(arrangement, edge)] };
    return laid;
  }

  /** Light that leaves a triangle by a glued half-edge would enter by its twin, so it enters by the twin's image. */
  private pairHalfEdges(arrangement: Graph["arrangement"], fixedEnds: Int32Array): void {
    const glueAt = (end: number) => arrangement.spans[end >> 1].glue;
    const halfFrom = new Map<number, number>();
    for (const [half, end] of fixedEnds.entries()) if (end !== NONE && glueAt(end)) halfFrom.set(end, half);
    for (const [end, half] of halfFrom) {
      const sense = glueAt(end)?.isReversed ? end % 2 : 1 - (end % 2);
      this.partners.set(half, halfFrom.get(2 * partnerEdge(arrangement, end >> 1) + sense) as number);
    }
  }

  private findExterior(): Uint8Array {
    const exterior = new Uint8Array(this.origins.length / 3);
    const entries = [this.twins.indexOf(NONE)];
    for (const entry of entries) {
      const triangle = triangleOf(entry);
      if (exterior[triangle]) continue;
      exterior[triangle] = 1;
      for (let half = 3 * triangle; half < 3 * triangle + 3; half++) {
        const isOpen = !this.arms[half] || this.isOnBoundary(half);
        if (isOpen && this.twins[half] !== NONE) entries.push(this.twins[half]);
      }
    }
    return exterior;
  }
}
