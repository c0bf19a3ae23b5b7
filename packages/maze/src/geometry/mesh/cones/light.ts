import { Stepper } from "../../../core/rules/stepper.js";
import type { Mesh, MeshSpan } from "../mesh.js";
import { compareLengths, type Length } from "../numbers/metric.js";
import type { Vector } from "../numbers/vector.js";
import type { Cone, Gate } from "./cone.js";
import type { Expenses } from "./expenses.js";
import type { LoneGeometry, MeshState } from "./lone-geometry.js";

/** A single direction that parts two cones. */
export interface LoneRay {
  readonly kind: "ray";
  readonly stepper: Stepper<MeshState, MeshSpan, LoneGeometry>;
  state: MeshState;
  /** Where it last bounced: as a part of its cone, or on its own. */
  lastBounce: Gate | MeshState | undefined;
  /** As it left its first corner. Paths are reversible, so a periodic ray comes back to this. */
  landmark: MeshState | undefined;
}

/** A direction that reaches a target. */
export interface Arrival {
  readonly kind: "arrival";
  readonly state: MeshState;
  readonly target: number;
  /** The target in the unfolded plane. */
  readonly image: Vector;
  readonly length: Length;
}

export type WaitingLight = Cone | LoneRay | Arrival;

/** With `arrives`, what lies at the ray's own vertex acts first. */
export function loneRay(geometry: LoneGeometry, state: MeshState, arrives: boolean, mirror?: Gate): LoneRay {
  const stepper = new Stepper(geometry, true, arrives ? state : undefined);
  return { kind: "ray", stepper, state, lastBounce: mirror, landmark: undefined };
}

/** A maze with a lamp in it, ready to be flooded any number of times. */
export interface LitMaze {
  readonly mesh: Mesh;
  readonly geometry: LoneGeometry;
  readonly expenses: Expenses;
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

export type ConeFate = "absorbed" | "escaped" | "undecided";

/** Learns what becomes of the light. */
export interface Observer {
  /** Stops the flood. */
  readonly isSatisfied?: boolean;
  arrives?(arrival: Arrival): void;
  /** A cone has flown on from its last mirror, as far as a gate or without end. */
  flies?(cone: Cone, gate: Gate | undefined): void;
  /** The gate is where the fate is met, at a wall or the last mirror. It may be out of reach. */
  ends?(cone: Cone, fate: ConeFate, gate: Gate | undefined): void;
  /** A lone ray escapes, with its last bounce within reach. */
  slipsOut?(state: MeshState, length: Length): void;
}
