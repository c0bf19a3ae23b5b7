export { Real } from "@mirror-maze/reals";
export type { Method } from "./core/trace/method.js";
export { defaultStepBudget, methods } from "./core/trace/method.js";
export { drawMaze } from "./draw/real/draw.js";
export { defaultPicture, type PictureName, pictures, type RealDrawOptions } from "./draw/real/options.js";
export { defaultLimits, type Limits } from "./errors/limits.js";
export { type Cure, MazeError, type MazeErrorCode, type Place } from "./errors/maze-error.js";
export * from "./formats/real.js";
export { defaultAimBudget } from "./geometry/mesh/light/account.js";
export type { NearMiss } from "./geometry/plane/near-miss.js";
export type {
  CornerRule,
  Lamp,
  LatticeName,
  Maze,
  Opening,
  Ray,
  RealMaze,
  Segment,
  Side,
} from "./model/maze.js";
export { cornerRules, latticeNames, sides } from "./model/maze.js";
export type { Exact } from "./numbers/exact.js";
export type { DirectionInput, ExactInput, NumberInput, VectorInput } from "./numbers/inputs.js";
export { Rational } from "./numbers/rational.js";
export type { Point } from "./numbers/vector.js";
export { aim } from "./queries/aim/aim.js";
export { type LitPatch, type LitRegion, type LitRegionOptions, litRegion } from "./queries/aim/lit-region.js";
export type { LightOptions } from "./queries/aim/question.js";
export type { AimedPath, AimedRay, AimedShot, AimOptions, AimResult, WayOut } from "./queries/aim/results.js";
export { classify } from "./queries/classify.js";
export type { Fate } from "./queries/lattice/results.js";
export { bands } from "./queries/parallel/bands/bands.js";
export { beam } from "./queries/parallel/beam/beam.js";
export { type BandPatch, type BandRegions, bandRegions } from "./queries/parallel/regions/band-regions.js";
export { type BeamPatch, type BeamRegion, beamRegion } from "./queries/parallel/regions/beam-region.js";
export type { PatchOptions } from "./queries/parallel/regions/outline.js";
export { type RayPatch, type RayRegion, rayRegion } from "./queries/parallel/regions/ray-region.js";
export type * from "./queries/parallel/results.js";
export { type MazeSolver, prepare } from "./queries/prepare.js";
export type { Pass, PrepareOptions, SolveOptions, WithHits } from "./queries/results.js";
export { type SnapOptions, snap } from "./queries/snap.js";
export type * from "./queries/trace/results.js";
export { trace, tracePath } from "./queries/trace/trace.js";
export type { Progress } from "./work/progress.js";
