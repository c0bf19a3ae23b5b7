export { ExchangeError, type ExchangeErrorCode } from "./errors.js";
export { IntervalExchange } from "./interval-exchange.js";
export { LinearInvolution } from "./involution/linear-involution.js";
export { PartialIntervalExchange } from "./partial-interval-exchange.js";
export {
  type RauzyInterval,
  type RauzyStep,
  type RauzyStepOptions,
  type RauzySteps,
  rauzySteps,
} from "./permutations/rauzy-steps.js";
export type {
  Band,
  CycleClass,
  ExchangeJSON,
  ExchangeOptions,
  Integer,
  Interval,
  IntervalInput,
  InvolutionRows,
  Orbit,
  PathBundle,
  PermutationOptions,
  Piece,
  PieceColumns,
  PieceInput,
  Stretch,
  WeightedPathBundle,
} from "./types.js";
