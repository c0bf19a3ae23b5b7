export { ExchangeError, type ExchangeErrorCode } from "./errors.js";
export { IntervalExchange } from "./interval-exchange.js";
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
  Orbit,
  PathBundle,
  PermutationOptions,
  Piece,
  PieceColumns,
  PieceInput,
  Stretch,
  WeightedPathBundle,
} from "./types.js";
