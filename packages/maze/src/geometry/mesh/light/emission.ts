import { isTurn, Stepper } from "../../../core/rules/stepper.js";
import type { Sign } from "../../../numbers/scalar.js";
import { type LazyVector, opposite, sideOf, sum } from "../filter/lazy-vector.js";
import type { Mesh } from "../mesh.js";
import type { MeshSpan } from "../span.js";
import type { Tile } from "../tile.js";
import { NONE, next, previous } from "../triangles.js";
import { singleRay, type WaitingLight } from "./light.js";
import type { LampRange } from "./range.js";
import { type CornerFacts, MeshState, RayGeometry } from "./ray-geometry.js";

/** A geometry with nothing beyond the start. It notes each line that the rules compare a ray's direction with. */
class StartGeometry extends RayGeometry {
  lines: LazyVector[] = [];

  override cast(): undefined {
    return undefined;
  }

  override side(span: MeshSpan, state: MeshState): Sign {
    this.lines.push(state.tile.turned(span.vector));
    return super.side(span, state);
  }

  /** Where mirrors and glue meet, one neighbour may be mirrored and the other not. They then agree along one line. */
  override sameDirection(one: MeshState, other: MeshState): boolean {
    if (one.tile.handedness !== other.tile.handedness)
      this.lines.push(...this.basis.map((axis) => sum(one.tile.turned(axis), other.tile.turned(axis))));
    return super.sameDirection(one, other);
  }
}

export interface LampSettings {
  readonly range: LampRange | undefined;
  readonly meetsStart: boolean;
}

/** Cuts the light of the start into cones whose rays all leave it alike, and the rays between them. */
export class Emission {
  private readonly mesh: Mesh;
  private readonly geometry: RayGeometry;
  private readonly atStart: StartGeometry;
  private readonly tile: Tile;
  private readonly lamp: LampSettings;

  constructor(mesh: Mesh, geometry: RayGeometry, facts: CornerFacts, tile: Tile, lamp: LampSettings) {
    this.mesh = mesh;
    this.geometry = geometry;
    this.atStart = new StartGeometry(mesh, facts, () => undefined);
    this.tile = tile;
    this.lamp = lamp;
  }

  /** Anticlockwise. */
  all(): WaitingLight[] {
    const spokes = this.mesh.star(this.mesh.start).map((half) => this.originOf(next(half), this.tile));
    return spokes.flatMap((spoke, i) => [
      ...this.along(spoke),
      ...this.between(spoke, spokes[(i + 1) % spokes.length]),
    ]);
  }

  private along(direction: LazyVector): WaitingLight[] {
    const { range, meetsStart } = this.lamp;
    if (range && !range.includes(direction)) return [];
    return [singleRay(this.geometry, new MeshState(direction, this.tile, this.mesh.start), meetsStart)];
  }

  /**
   * The light strictly between two directions. One ray inside is tried, and all the others do as it does, unless a
   * line that decided its way cuts the cone. Each part is then tried by itself.
   */
  private between(right: LazyVector, left: LazyVector): WaitingLight[] {
    const { range, meetsStart } = this.lamp;
    const inside = sum(right, left);
    const arriving = new MeshState(inside, this.tile, this.mesh.start);
    this.atStart.lines = range ? [range.facing] : [];
    const event = new Stepper(this.atStart, false, meetsStart ? arriving : undefined).next(arriving);
    const { tile } = event.state;
    const { half } = this.geometry.wayFrom(event.state);
    const ends = [next(half), previous(half)].map((each) => this.originOf(each, tile));
    const cut = [
      ...ends,
      ...this.atStart.lines.flatMap((line) => [this.tile.turned(line), this.tile.turned(opposite(line))]),
    ].find((line) => sideOf(right, line) > 0 && sideOf(line, left) > 0);
    if (cut) return [...this.between(right, cut), ...this.along(cut), ...this.between(cut, left)];

    const bounds = range ? range.clip(right, left, inside) : [right, left];
    if (!bounds) return [];
    const [rightEnd, leftEnd] = tile.handedness > 0 ? ends : ends.reverse();
    const edge = isTurn(event) || event.kind === "escaped" ? next(half) : NONE;
    return [
      {
        kind: "cone",
        right: bounds[0],
        left: bounds[1],
        tile,
        edge,
        rightEnd,
        leftEnd,
        lastBounce: undefined,
        entrance: undefined,
      },
    ];
  }

  private originOf(half: number, tile: Tile): LazyVector {
    return tile.image(this.mesh.points[this.mesh.origins[half]]);
  }
}
