import {
  type Corner,
  edgeAlong,
  type IdealTriangulation,
  reverse,
  type Side,
} from "./ideal-triangulation.js";
import { addCurve, arcs, cornerWeight, crossings, endsIn, strandsRound, type Weights } from "./weights.js";

/*
 * A loop is an edge with both ends at one puncture. Just on its left runs a closed curve, the core. It
 * follows the loop, and then passes the puncture by crossing the fan of edges between the loop's two ends.
 *
 *             \    |    /
 *      core ---\---|---/---
 *               \  |  /
 *      loop ==>=== * ===>==
 *
 * Flips bring every closed curve that is not peripheral to this form.
 */

/** How a lamination passes through an annulus. */
export interface Spiral {
  /** Its intersection number with the core. */
  readonly strands: bigint;
  /**
   * How often it runs along the whole fan, apart from strands that come in and go out over the loop. With no
   * crossing strands, that is its number of copies of the core.
   */
  readonly laps: bigint;
  /** The sign of the twists that wind it up further. It has a meaning only if there are strands and laps. */
  readonly hand: 1n | -1n;
}

/** The annulus between a loop and the core on its left. */
export class Annulus {
  readonly loop: Side;
  /** The corners at the puncture, from the loop's tail anticlockwise to its head. */
  readonly #corners: readonly Corner[];

  private constructor(loop: Side, corners: readonly Corner[]) {
    this.loop = loop;
    this.#corners = corners;
  }

  /** Undefined if the side is no loop, or if the curve on its left is peripheral. */
  static beside(triangulation: IdealTriangulation, side: Side): Annulus | undefined {
    const fan = triangulation.fan(side, reverse(side));
    const isLoop = fan[fan.length - 1] === triangulation.next(side);
    // A loop round one puncture has just the edge to that puncture in its fan.
    if (!isLoop || fan.length <= 2) return undefined;
    return new Annulus(
      side,
      fan.map((member) => triangulation.cornerAt(member)),
    );
  }

  /** The least number of crossings of a lamination with the core. */
  intersection(weights: Weights): bigint {
    // The core is the loop, pushed off the puncture. It then misses the strands that only went round the
    // puncture, and meets the arcs that end there, but not those along the loop itself.
    const weight = weights[edgeAlong(this.loop)];
    const ends = endsIn(weights, this.#corners) - arcs(weight);
    return crossings(weight) - 2n * strandsRound(weights, this.#corners) + ends;
  }

  spiral(weights: Weights): Spiral {
    const corners = this.#corners;
    const atTail = cornerWeight(weights, corners[0]);
    const atHead = cornerWeight(weights, corners[corners.length - 1]);
    return {
      strands: this.intersection(weights),
      laps: strandsRound(weights, corners.slice(1, -1)) - strandsRound(weights, corners),
      hand: atHead > atTail ? 1n : -1n,
    };
  }

  addCore(weights: bigint[], copies: bigint): void {
    addCurve(weights, this.#corners.slice(1), copies);
  }
}

/** How many turns can be taken out of a spiral with strands and laps, so that it is still one. */
export function spareTurns({ strands, laps }: Spiral): bigint {
  return (laps - 1n) / strands;
}
