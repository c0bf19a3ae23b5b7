import { type Crossing, type CurveOptions, NormalCurve, Triangulation } from "@mirror-maze/normal-curves";
import { toInt, toValue } from "../input.js";
import { guardOverflow } from "../overflow.js";
import type { Integer } from "../types.js";
import type { CurveData } from "./forks.js";

/** A total exchange as a normal curve, on any surface that is built round its forks. */
export class ExchangeCurve {
  /** The curve. It is traced at the first query. */
  readonly curve: NormalCurve;
  /** The edge whose crossing at position x stands for the value x. */
  readonly centralEdge: number;
  /** The steps along the curve from any value to its image. */
  readonly stride: bigint;

  constructor({ triangles, weights, centralEdge, stride }: CurveData, options: CurveOptions) {
    this.curve = guardOverflow(
      () => new NormalCurve(Triangulation.fromTriangles(triangles), weights, options),
    );
    this.centralEdge = centralEdge;
    this.stride = BigInt(stride);
  }

  crossingOf(x: Integer): Crossing {
    const edge = this.centralEdge;
    return { edge, position: BigInt(toValue(x, this.curve.weights[edge])), direction: 1 };
  }

  /** The crossing some steps along the curve from a value. */
  along(x: Integer, steps: Integer): Crossing {
    // The curve meets no boundary, so it has no end to run past.
    return guardOverflow(() => this.curve.advance(this.crossingOf(x), steps) as Crossing);
  }

  iterate(x: Integer, k: Integer): bigint {
    return guardOverflow(() => this.along(x, BigInt(toInt(k, "k")) * this.stride).position);
  }

  period(x: Integer): bigint {
    return guardOverflow(() => this.curve.locate(this.crossingOf(x)).length / this.stride);
  }
}
