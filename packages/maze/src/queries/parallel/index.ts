export { bands } from "./bands/bands.js";
export { beam } from "./beam/beam.js";
export { type BandPatch, type BandRegions, bandRegions } from "./regions/band-regions.js";
export { type BeamPatch, type BeamRegion, beamRegion } from "./regions/beam-region.js";
export type { PatchOptions } from "./regions/outline.js";
export { type RayPatch, type RayRegion, rayRegion } from "./regions/ray-region.js";
export type * from "./results.js";
