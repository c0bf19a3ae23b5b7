export { type Cure, MazeError, type MazeErrorCode, type Place } from "./model/errors.js";
export { defaultLimits, type Limits } from "./model/limits.js";
export type {
  CornerRule,
  Direction,
  Lamp,
  LatticeName,
  Maze,
  NumberInput,
  Opening,
  Point,
  PointInput,
  Ray,
  RayInput,
  Segment,
  Side,
} from "./model/maze.js";
export { cornerRules, latticeNames, sides } from "./model/maze.js";
export { Rational } from "./model/rational.js";
export type {
  Beam,
  BeamEnd,
  Fate,
  Method,
  Moment,
  Outcome,
  Pass,
  PreparedMaze,
  PrepareOptions,
  Progress,
  RayOptions,
  Reduction,
  SolveOptions,
  TracedPath,
  TraceOptions,
  WithHits,
} from "./model/results.js";
export { defaultStepBudget, methods } from "./model/results.js";
export * from "./read/index.js";
export { prepare, reduce, trace, tracePath } from "./solve/trace.js";
