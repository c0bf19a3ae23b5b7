export { RealError, type RealErrorCode } from "./errors.js";
export type { Fraction } from "./fraction.js";
export { defaultLimits, type RealLimits } from "./limits.js";
export { type Coordinates, NumberField } from "./number-field.js";
export { rationalCoordinates } from "./rational-coordinates.js";
export { Real, type RealInput } from "./real.js";
