export { ExchangeError, type ExchangeErrorCode } from "../errors.js";
export { PartialRealIntervalExchange } from "./partial-real-interval-exchange.js";
export { RealIntervalExchange } from "./real-interval-exchange.js";
export type {
  AperiodicityProof,
  PartialRealExchangeOptions,
  RealArrival,
  RealBand,
  RealFate,
  RealIntervalInput,
  RealOrbit,
  RealPathBundle,
  RealPiece,
  RealPieceInput,
  RealSplit,
  RealStretch,
  RemainingPart,
  Wedge,
} from "./types.js";
