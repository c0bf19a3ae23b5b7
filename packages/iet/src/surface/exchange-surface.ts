import type { Crossing, CurveOptions, NormalCurve, Triangulation } from "@mirror-maze/normal-curves";
import { ExchangeError } from "../errors.js";
import type { IntervalExchange } from "../interval-exchange.js";
import { totalLength } from "../pieces.js";
import type { Integer, Piece } from "../types.js";
import { ExchangeCurve } from "./exchange-curve.js";
import { forksOf } from "./forks.js";
import { readCurveOptions, readExchange } from "./input.js";
import { layOut, type SurfaceLayout } from "./layout.js";
import { rectangleOf } from "./rectangle.js";

/**
 * A total exchange as a normal curve on a closed, orientable surface. The values are the crossings of a
 * central edge, and the curve leads upwards from each to its image.
 *
 * @example
 * const surface = new ExchangeSurface(IntervalExchange.fromPermutation([4, 2, 1, 8], [1, 3, 2, 0]));
 * surface.triangulation.genus; // 2
 */
export class ExchangeSurface {
  /** The surface: a rectangle with its top glued to its bottom, and its left side to its right. */
  readonly triangulation: Triangulation;
  /** The curve. It is traced at the first query. */
  readonly curve: NormalCurve;
  /** The edge whose crossing at position x stands for the value x. */
  readonly centralEdge: number;
  /** For each of the exchange's pieces, the edge that glues it, on top, to its image at the bottom. */
  readonly pieceEdges: readonly number[];
  /** The edges that glue the sides, from the bottom up. The curve misses them. */
  readonly sideEdges: readonly number[];
  /** The steps along the curve from any value to its image. */
  readonly stride: bigint;
  readonly #exchangeCurve: ExchangeCurve;
  readonly #pieces: readonly Piece[];

  /** @throws {ExchangeError} if the exchange is empty, or has gaps or flips. */
  constructor(exchange: IntervalExchange, options: CurveOptions = {}) {
    const { size, pieces } = readExchange(exchange);
    if (size === 0n) throw new ExchangeError("bad-pieces", "a surface needs at least one piece");
    if (totalLength(pieces) !== size) {
      throw new ExchangeError("not-total", "a surface needs a total exchange; PaddedExchange makes one");
    }
    const rectangle = rectangleOf(forksOf(size, pieces));
    this.#exchangeCurve = new ExchangeCurve(rectangle, readCurveOptions(options));
    this.#pieces = pieces;
    this.curve = this.#exchangeCurve.curve;
    this.triangulation = this.curve.triangulation;
    this.centralEdge = rectangle.centralEdge;
    this.pieceEdges = Object.freeze([...pieces.keys()]);
    this.sideEdges = Object.freeze(rectangle.sideEdges);
    this.stride = this.#exchangeCurve.stride;
  }

  /** The crossing that stands for x, heading upwards. */
  crossingOf(x: Integer): Crossing {
    return this.#exchangeCurve.crossingOf(x);
  }

  /** Where k steps of the exchange take x, found by tracing. A negative k goes backwards. */
  iterate(x: Integer, k: Integer): bigint {
    return this.#exchangeCurve.iterate(x, k);
  }

  /** The least k > 0 for which k steps bring x back, found by tracing. */
  period(x: Integer): bigint {
    return this.#exchangeCurve.period(x);
  }

  /**
   * Drawing coordinates for the triangles, the edges and the curve. Widths follow the pieces' lengths, but no piece
   * is drawn much narrower than a quarter of the average.
   */
  layout(): SurfaceLayout {
    const length = Number(this.stride) + 1;
    // Built again rather than kept, since most surfaces are never drawn.
    const rectangle = rectangleOf(forksOf(this.curve.weights[this.centralEdge], this.#pieces));
    return layOut(rectangle, (x) =>
      Array.from({ length }, (_, steps) => this.#exchangeCurve.along(x, steps)),
    );
  }
}
