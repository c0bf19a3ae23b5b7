export { Real } from "@mirror-maze/reals";
export * from "../aim/index.js";
export * from "../beam/index.js";
export * from "../draw/real/index.js";
export { type Cure, MazeError, type MazeErrorCode, type Place } from "../model/errors.js";
export type { Exact, RealMaze } from "../model/exact.js";
export type { DirectionInput, ExactInput, VectorInput } from "../model/inputs.js";
export { defaultLimits, type Limits } from "../model/limits.js";
export type {
  CornerRule,
  Lamp,
  LatticeName,
  Maze,
  NumberInput,
  Opening,
  Point,
  Ray,
  Segment,
  Side,
} from "../model/maze.js";
export { cornerRules, latticeNames, sides } from "../model/maze.js";
export { Rational } from "../model/rational.js";
export type {
  Fate,
  Method,
  Pass,
  PrepareOptions,
  Progress,
  SolveOptions,
  WithHits,
} from "../model/results.js";
export { defaultStepBudget, methods } from "../model/results.js";
export * from "../read/real.js";
export { classify } from "./classify.js";
export type * from "./results.js";
export { snap } from "./snap.js";
export { prepare, trace, tracePath } from "./trace.js";
