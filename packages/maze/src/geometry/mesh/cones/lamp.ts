import { isTurn, Stepper } from "../../../core/rules/stepper.js";
import type { Sign } from "../../../numbers/scalar.js";
import type { Mesh, MeshSpan } from "../mesh.js";
import type { Tile } from "../numbers/tile.js";
import { opposite, plus, sideOf, type Vector } from "../numbers/vector.js";
import { NONE, next, previous } from "../triangles.js";
import { loneRay, type WaitingLight } from "./light.js";
import { type CornerFacts, LoneGeometry, MeshState } from "./lone-geometry.js";
import type { LampRange } from "./range.js";

/** Tries the rules on a ray at the start, and notes each line that they compare its direction with. */
class Probe extends LoneGeometry {
  lines: Vector[] = [];

  override cast(): undefined {
    return undefined;
  }

  override side(span: MeshSpan, state: MeshState): Sign {
    this.lines.push(state.tile.turned(span.vector));
    return super.side(span, state);
  }
}

export interface LampSettings {
  readonly range: LampRange | undefined;
  readonly meetsStart: boolean;
}

/** Cuts the light of the start into cones whose rays all leave it alike, and the rays between them. */
export class FirstLight {
  private readonly mesh: Mesh;
  private readonly geometry: LoneGeometry;
  private readonly probe: Probe;
  private readonly tile: Tile;
  private readonly shining: LampSettings;

  constructor(mesh: Mesh, geometry: LoneGeometry, facts: CornerFacts, tile: Tile, shining: LampSettings) {
    this.mesh = mesh;
    this.geometry = geometry;
    this.probe = new Probe(mesh, facts, () => undefined);
    this.tile = tile;
    this.shining = shining;
  }

  /** Anticlockwise. */
  all(): WaitingLight[] {
    const spokes = this.mesh.star(this.mesh.start).map((half) => this.originOf(next(half), this.tile));
    return spokes.flatMap((spoke, i) => [
      ...this.along(spoke),
      ...this.between(spoke, spokes[(i + 1) % spokes.length]),
    ]);
  }

  private along(direction: Vector): WaitingLight[] {
    const { range, meetsStart } = this.shining;
    if (range && !range.includes(direction)) return [];
    return [loneRay(this.geometry, new MeshState(direction, this.tile, this.mesh.start), meetsStart)];
  }

  /** One ray stands for the cone, unless a line that decides its way cuts the cone. */
  private between(right: Vector, left: Vector): WaitingLight[] {
    const { range, meetsStart } = this.shining;
    const inside = plus(right, left);
    const arriving = new MeshState(inside, this.tile, this.mesh.start);
    this.probe.lines = range ? [range.facing] : [];
    const event = new Stepper(this.probe, false, meetsStart ? arriving : undefined).next(arriving);
    const { tile } = event.state;
    const { half } = this.geometry.wayFrom(event.state);
    const ends = [next(half), previous(half)].map((each) => this.originOf(each, tile));
    const cut = [
      ...ends,
      ...this.probe.lines.flatMap((line) => [this.tile.turned(line), this.tile.turned(opposite(line))]),
    ].find((line) => sideOf(right, line) > 0 && sideOf(line, left) > 0);
    if (cut) return [...this.between(right, cut), ...this.along(cut), ...this.between(cut, left)];

    const bounds = range ? range.clip(right, left, inside) : [right, left];
    if (!bounds) return [];
    const [rightEnd, leftEnd] = tile.handedness > 0 ? ends : ends.reverse();
    const edge = isTurn(event) || event.kind === "escaped" ? next(half) : NONE;
    return [
      { kind: "cone", right: bounds[0], left: bounds[1], tile, edge, rightEnd, leftEnd, mirror: undefined },
    ];
  }

  private originOf(half: number, tile: Tile): Vector {
    return tile.image(this.mesh.points[this.mesh.origins[half]]);
  }
}
