import { CurveError } from "../errors.js";
import { toIndex } from "../input.js";
import { readJSON } from "../json.js";
import type { Triangle, TriangulationJSON } from "../types.js";
import { flipped } from "./flip.js";
import { countEdges, type EdgeUse, toTriangles, usesOfEdges } from "./labels.js";
import { type Topology, topologyOf } from "./topology.js";

/**
 * A surface glued from triangles. It may have boundary, be non-orientable or be disconnected, and a
 * triangle may be glued to itself. Immutable.
 */
export class Triangulation {
  /** Each triangle's edges, anticlockwise: `e` for edge e, `~e` for its reverse. */
  readonly triangles: readonly Triangle[];
  readonly #edgeCount: number;
  #knownUses: readonly EdgeUse[][] | undefined;
  #knownTopology: Topology | undefined;

  private constructor(triangles: readonly Triangle[]) {
    this.triangles = triangles;
    this.#edgeCount = countEdges(triangles);
  }

  /**
   * Glues triangles along the edges they share. Edges are numbered from 0. Those that only one label names
   * form the boundary. Listing `e` twice, or `~e` twice, makes a twisted gluing.
   *
   * @example Triangulation.fromTriangles([[0, 1, 2], [~0, ~1, ~2]]) // a torus
   * @throws {CurveError} if an edge is used three times, or a number is skipped.
   */
  static fromTriangles(triples: readonly (readonly number[])[]): Triangulation {
    return new Triangulation(toTriangles(triples));
  }

  /** Reads what `JSON.stringify` wrote of a triangulation, as text or already parsed. */
  static fromJSON(json: string | TriangulationJSON): Triangulation {
    return Triangulation.fromTriangles(readJSON(json, ["triangles"], "triangulation").triangles);
  }

  /** The number of edges. */
  get edgeCount(): number {
    return this.#edgeCount;
  }

  /** The number of vertices. */
  get vertexCount(): number {
    return this.#topology.vertexCount;
  }

  /** The number of boundary circles. */
  get boundaryCount(): number {
    return this.#topology.boundaryCount;
  }

  /** Vertices - edges + triangles. Vertices are points of the surface, not punctures. */
  get eulerCharacteristic(): number {
    return this.vertexCount - this.edgeCount + this.triangles.length;
  }

  /** The handles of an orientable surface or the cross-caps of another, summed over connected parts. */
  get genus(): number {
    return this.#topology.genus;
  }

  /** Whether the surface is in one piece. */
  isConnected(): boolean {
    return this.#topology.isConnected;
  }

  /** Whether the surface holds no Möbius band. */
  isOrientable(): boolean {
    return this.#topology.isOrientable;
  }

  /** The vertices that an edge runs from and to. Vertices are numbered as the edges 0, 1, ... meet them. */
  endpoints(edge: number): [tail: number, head: number] {
    return [...this.#topology.endpoints[this.#toEdge(edge)]];
  }

  /** Whether only one side of an edge has a triangle. */
  isBoundary(edge: number): boolean {
    return this.#uses[this.#toEdge(edge)].length === 1;
  }

  /** Whether an edge lies between two different triangles. */
  isFlippable(edge: number): boolean {
    const [first, second] = this.#uses[this.#toEdge(edge)];
    return second !== undefined && first.triangle !== second.triangle;
  }

  /**
   * Replaces an edge by the other diagonal of its two triangles: `[e, a, b]` and `[~e, c, d]` become
   * `[e, b, c]` and `[~e, d, a]`. The new edge points the opposite way to the one that curver makes.
   *
   * @throws {CurveError} if the edge is not flippable.
   */
  flip(edge: number): Triangulation {
    const index = this.#toEdge(edge);
    const uses = this.#uses[index];
    if (this.isFlippable(index)) return Triangulation.fromTriangles(flipped(this.triangles, index, uses));
    const { triangle } = uses[0];
    const reason = uses.length === 1 ? "it is boundary" : `both its sides are in triangle ${triangle}`;
    throw new CurveError("not-flippable", `Edge ${edge} cannot be flipped: ${reason}.`, triangle);
  }

  get #uses(): readonly EdgeUse[][] {
    this.#knownUses ??= usesOfEdges(this.triangles, this.#edgeCount);
    return this.#knownUses;
  }

  get #topology(): Topology {
    this.#knownTopology ??= topologyOf(this.triangles, this.#uses);
    return this.#knownTopology;
  }

  #toEdge(edge: number): number {
    return Number(toIndex(edge, this.edgeCount, "edge"));
  }
}
