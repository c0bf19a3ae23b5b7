import { Real } from "@mirror-maze/reals";
import { toExact } from "../../numbers/exact.js";
import { Path } from "./path.js";
import type { MazePath, PathMoment, RealOutcome } from "./results.js";

/** A path of the entry for any angle. Only there can a length become a time, since that takes a square root. */
export class RealPath extends Path<PathMoment, RealOutcome> implements MazePath {
  atLength(given: unknown): PathMoment {
    return this.atMeasure(given, "length", (length) =>
      toExact(Real.from(length).divide(Real.sqrt(this.outcome.squaredNorm))),
    );
  }
}
