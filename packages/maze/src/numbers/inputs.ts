import type { Real } from "@mirror-maze/reals";
import type { Rational } from "./rational.js";

/** A number as a caller of the entry for any angle may write it. Text may use `sqrt`, `cos`, `sin` and `tan`. */
export type ExactInput = NumberInput | Real;

/** A point or vector whose numbers are written as `Input`. */
export type VectorInput<Input = ExactInput> = readonly Input[] | { readonly x: Input; readonly y: Input };

/** A vector, or an angle from the x axis towards the y axis: `{ degrees: 30 }` or `"30deg"`. */
export type DirectionInput<Input = ExactInput> =
  VectorInput<Input> | { readonly degrees: NumberInput } | `${string}deg` | `${string}°`;

/** An exact number. A `number` is a safe integer or has at most 15 digits; a string is in the number syntax. */
export type NumberInput = Rational | bigint | number | string;
