export type { Method } from "./core/trace/method.js";
export { defaultStepBudget, methods } from "./core/trace/method.js";
export { defaultLimits, type Limits } from "./errors/limits.js";
export { type Cure, MazeError, type MazeErrorCode, type Place } from "./errors/maze-error.js";
export * from "./formats/index.js";
export type {
  CornerRule,
  Direction,
  Lamp,
  LatticeName,
  Maze,
  Opening,
  PointInput,
  Ray,
  RayInput,
  Segment,
  Side,
} from "./model/maze.js";
export { cornerRules, latticeNames, sides } from "./model/maze.js";
export type { NumberInput } from "./numbers/inputs.js";
export { Rational } from "./numbers/rational.js";
export type { Point } from "./numbers/vector.js";
export type {
  Beam,
  BeamEnd,
  Fate,
  Moment,
  Outcome,
  PreparedMaze,
  RayOptions,
  Reduction,
  TracedPath,
  TraceOptions,
} from "./queries/lattice/results.js";
export { prepare, reduce, trace, tracePath } from "./queries/lattice/trace.js";
export type { Pass, PrepareOptions, SolveOptions, WithHits } from "./queries/results.js";
export type { Progress } from "./work/progress.js";
