import type { Limits } from "../../errors/limits.js";
import { isRecord } from "../../errors/record.js";
import type { Exact } from "../../numbers/exact.js";
import { NumberReader } from "../../numbers/number-reader.js";
import { reals } from "../../numbers/real-kind.js";
import type { Point } from "../../numbers/vector.js";
import type { ChosenRay } from "./choose-ray.js";

/**
 * The same ray with exact coordinates. With `binaryDoubles` each `number` is taken at its binary value, and otherwise
 * as it was typed. A direction in degrees stays in degrees.
 */
export function exactRay(
  { start, direction, meetsStart }: ChosenRay,
  limits: Limits,
  binaryDoubles: boolean,
): ChosenRay & { readonly start: Point<Exact> } {
  const reader = new NumberReader(reals, limits, binaryDoubles);
  const readDirection = (): unknown => {
    if (isRecord(direction) && "degrees" in direction) {
      return { ...direction, degrees: reader.rational(direction.degrees, "ray.direction.degrees") };
    }
    return Array.isArray(direction) || isRecord(direction)
      ? reader.point(direction, "ray.direction")
      : direction;
  };
  return {
    start: reader.point(start, "ray.start"),
    direction: readDirection(),
    meetsStart,
  };
}
