import { Stepper } from "../../../core/rules/stepper.js";
import type { Subdivision } from "../../../model/subdivision.js";
import type { LazyVector } from "../filter/lazy-vector.js";
import { compareLengths, type Length } from "../filter/length.js";
import type { Mesh } from "../mesh.js";
import type { MeshSpan } from "../span.js";
import type { Tile } from "../tile.js";
import type { LightAccount } from "./account.js";
import type { Cone, Window } from "./cone.js";
import type { MeshState, RayGeometry } from "./ray-geometry.js";

/** The one direction between two neighbouring cones. */
export interface SingleRay {
  readonly kind: "ray";
  readonly stepper: Stepper<MeshState, MeshSpan, RayGeometry>;
  state: MeshState;
  /** Where it last bounced: as a part of its cone, or on its own. */
  lastBounce: Window | MeshState | undefined;
  /** As it left its first corner. Paths are reversible, so a periodic ray comes back to this. */
  firstCorner: MeshState | undefined;
}

/** A direction that reaches a target. */
export interface Arrival {
  readonly kind: "arrival";
  readonly state: MeshState;
  readonly target: number;
  /** The target in the unfolded plane. */
  readonly image: LazyVector;
  readonly length: Length;
}

export type WaitingLight = Cone | SingleRay | Arrival;

/** With `arrives`, what lies at the ray's own vertex acts first. */
export function singleRay(
  geometry: RayGeometry,
  state: MeshState,
  arrives: boolean,
  lastBounce?: SingleRay["lastBounce"],
): SingleRay {
  const stepper = new Stepper(geometry, true, arrives ? state : undefined);
  return { kind: "ray", stepper, state, lastBounce, firstCorner: undefined };
}

/** A mesh with a lamp in it, whose light one question may follow any number of times. */
export interface LampMesh {
  readonly mesh: Mesh;
  /** A span's `owner` is the number of a segment in this subdivision's maze. */
  readonly subdivision: Subdivision;
  readonly geometry: RayGeometry;
  readonly account: LightAccount;
  /** Whether light goes on through a target that it reaches. */
  readonly passesTargets: boolean;
  /** The maze itself, before any bounce. */
  readonly firstTile: Tile;
  /** The light as it leaves the start, anticlockwise. */
  firstLight(): WaitingLight[];
}

/** How far light is followed, each bound included. */
export interface Reach {
  /** In the mesh's units. */
  readonly length: Length | undefined;
  readonly bounces: number;
}

export function isWithin(length: Length, reach: Reach): boolean {
  return !reach.length || compareLengths(length, reach.length) <= 0;
}

/**
 * Whether light that escapes is told from light that is out of reach. An escape counts at the length of its last
 * bounce, and in a maze that repeats only following a ray for ever would show that a bounce was its last.
 */
export function findsEscapes({ subdivision }: LampMesh, reach: Reach): boolean {
  return !(subdivision.repeats && reach.length);
}

export type ConeFate = "absorbed" | "escaped" | "undecided";

/** Learns what becomes of the light. */
export interface Observer {
  /** Stops the expansion. It is told how many cones and rays have been followed. */
  hasEnough?(followed: number): boolean;
  arrives?(arrival: Arrival): void;
  /** A cone has gone on from its last bounce, as far as a window or without end. */
  advances?(cone: Cone, window: Window | undefined): void;
  /** The window is where the fate is met, at a wall or the last mirror. It may be out of reach. */
  ends?(cone: Cone, fate: ConeFate, window: Window | undefined): void;
  /** A single ray escapes, with its last bounce within reach. */
  rayEscapes?(state: MeshState, length: Length): void;
}
