import { passCorner } from "../../../core/rules/corners.js";
import type { Arm } from "../../../core/rules/geometry.js";
import { isSmooth } from "../../../core/rules/glue.js";
import { type LazyVector, opposite, sideOf, sum } from "../filter/lazy-vector.js";
import type { MeshSpan } from "../span.js";
import { NONE, triangleOf } from "../triangles.js";
import type { LampMesh } from "./light.js";
import { MeshState } from "./ray-geometry.js";

/**
 * The parts of a mesh that no light can pass between. A ray is always in one place: a triangle, or an edge of a span
 * that it runs along. Places are joined, by union and find, wherever some ray goes from one to the other.
 */
export class Regions {
  private readonly lit: LampMesh;
  /** For the triangles, and then for the half-edges. */
  private readonly parents: Int32Array;
  private readonly atStart: ReadonlySet<number>;

  constructor(lit: LampMesh) {
    const { mesh, geometry, account } = lit;
    this.lit = lit;
    this.parents = Int32Array.from({ length: (4 * mesh.origins.length) / 3 }, (_, place) => place);
    for (const [half, twin] of mesh.twins.entries()) {
      if (twin === NONE) continue;
      if (mesh.arms[half]) this.join(this.along(half), this.along(twin));
      this.join(triangleOf(half), triangleOf(mesh.arms[half] ? mesh.onward(half) : twin));
    }
    for (let vertex = 0; !mesh.isBoxCorner(vertex); vertex++) {
      account.step();
      const { span, arms } = mesh.junctionAt(vertex);
      if (span) this.joinAlong(vertex);
      else if (arms && (geometry.corners !== "stop" || arms.some(isSmooth))) this.joinAtCorner(vertex, arms);
    }
    this.atStart = new Set(this.around(mesh.start));
  }

  /** Whether light from the start might reach a vertex. If not, it is proved that none does. */
  mayBeLit(vertex: number): boolean {
    return this.around(vertex).some((region) => this.atStart.has(region));
  }

  private around(vertex: number): number[] {
    return this.lit.mesh
      .star(vertex)
      .flatMap((half) => [this.find(triangleOf(half)), this.find(this.along(half))]);
  }

  private joinAlong(vertex: number): void {
    const { mesh } = this.lit;
    const [one, other] = mesh.star(vertex).filter((half) => mesh.arms[half]);
    this.join(this.along(one), this.along(other));
  }

  /**
   * A ray that bounces at a corner goes where its neighbours do, so their triangles are joined already. Whether one
   * goes straight on, or runs along an arm, depends only on how it lies to the arms' lines. So a few rays stand for
   * all, and each also for its reverse.
   */
  private joinAtCorner(vertex: number, arms: readonly Arm<MeshSpan>[]): void {
    const { mesh, geometry, firstTile } = this.lit;
    const tile = firstTile.seenFrom(mesh.points[vertex]);
    // On a seam, some directions come from outside the cell, and only a ray along an arm leaves its neighbours.
    const directions = arms.some(isSmooth)
      ? arms.map(({ span, forwards }) => (forwards ? opposite(span.vector) : span.vector))
      : directionsAmong(arms.map(({ span }) => span.vector));
    for (const direction of directions) {
      const passage = passCorner(geometry, arms, new MeshState(direction, tile, vertex));
      if (!passage) continue;
      const backwards = new MeshState(opposite(direction), tile, vertex);
      this.join(this.placeAhead(backwards), this.placeAhead(passage.state));
    }
  }

  private placeAhead(state: MeshState): number {
    const { half, isAlong } = this.lit.geometry.wayFrom(state);
    return isAlong && this.lit.mesh.arms[half] ? this.along(half) : triangleOf(half);
  }

  private along(half: number): number {
    return this.lit.mesh.origins.length / 3 + half;
  }

  private join(place: number, other: number): void {
    this.parents[this.find(place)] = this.find(other);
  }

  private find(place: number): number {
    const { parents } = this;
    for (; parents[place] !== place; place = parents[place]) parents[place] = parents[parents[place]];
    return place;
  }
}

/** Both ways along each vector, and one direction between each two of those. The vectors point into one half-plane. */
function directionsAmong(vectors: LazyVector[]): LazyVector[] {
  const sorted = vectors.sort((u, v) => sideOf(v, u));
  const round = [...sorted, ...sorted.map(opposite)];
  return round.flatMap((vector, i) => {
    const following = round[(i + 1) % round.length];
    return sideOf(vector, following) === 0 ? [vector] : [vector, sum(vector, following)];
  });
}
