export { Real } from "@mirror-maze/reals";
export type { Method } from "./core/trace/method.js";
export { defaultStepBudget, methods } from "./core/trace/method.js";
export * from "./draw/real/index.js";
export { defaultLimits, type Limits } from "./errors/limits.js";
export { type Cure, MazeError, type MazeErrorCode, type Place } from "./errors/maze-error.js";
export * from "./formats/real.js";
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
export * from "./queries/aim/index.js";
export { classify } from "./queries/classify.js";
export type { Fate, Pass, PrepareOptions, SolveOptions, WithHits } from "./queries/lattice/results.js";
export * from "./queries/parallel/index.js";
export { snap } from "./queries/snap.js";
export type * from "./queries/trace/results.js";
export { prepare, trace, tracePath } from "./queries/trace/trace.js";
export type { Progress } from "./work/progress.js";
