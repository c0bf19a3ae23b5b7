import { type BeamRegion, beamRegion, type RayRegion, rayRegion } from "@mirror-maze/maze/real";
import type { Revision } from "./remember.js";

const most = 3000;

export interface BeamLight extends BeamRegion {
  readonly milliseconds: number;
}

/** Where the beam's light goes, and its first strips. */
export function beamLight({ maze, horizon }: Revision): BeamLight {
  const started = performance.now();
  return { ...beamRegion(maze, { horizon, most }), milliseconds: performance.now() - started };
}

/** How densely the ray's whole path covers each place. */
export function shading({ maze, horizon }: Revision): RayRegion {
  return rayRegion(maze, { horizon, most });
}
