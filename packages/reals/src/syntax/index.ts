export { RealError, type RealErrorCode } from "../errors.js";
export type { Fraction } from "../fraction.js";
export { parseFraction } from "./parse-fraction.js";
