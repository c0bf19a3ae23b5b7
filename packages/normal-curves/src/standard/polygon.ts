import { edgeOf } from "../surface/labels.js";
import type { Triangle } from "../types.js";

/**
 * A surface glued from the sides of one polygon, and cut into triangles by the diagonals from its first corner.
 * The sides keep their edge numbers, and the diagonals follow them.
 */
export class Polygon {
  readonly #sides: readonly number[];
  readonly #positions: ReadonlyMap<number, number>;

  /** Takes the labels of the sides, anticlockwise. Side i runs from corner i to corner i + 1. */
  constructor(sides: readonly number[]) {
    this.#sides = sides;
    this.#positions = new Map(sides.map((label, position) => [label, position]));
  }

  triangles(): Triangle[] {
    return this.#sides.slice(1, -1).map((side, i) => [this.toCorner(i + 1), side, ~this.toCorner(i + 2)]);
  }

  /** The label of the edge from the first corner to another. */
  toCorner(corner: number): number {
    const sides = this.#sides;
    if (corner === 1) return sides[0];
    return corner === sides.length - 1 ? ~sides[corner] : sides.length / 2 + corner - 2;
  }

  /** The weights of the closed curve that leaves the polygon through these sides in turn. */
  curve(exits: readonly number[]): number[] {
    const weights = this.#noWeights();
    exits.forEach((exit, i) => {
      weights[edgeOf(exit)]++;
      const entry = ~(exits.at(i - 1) as number);
      const [from, to] = [entry, exit].map((label) => this.#positions.get(label) as number);
      // Between two sides it crosses the diagonals to the corners that lie between them.
      const lastCorner = Math.min(Math.max(from, to), this.#sides.length - 2);
      for (let corner = Math.max(Math.min(from, to) + 1, 2); corner <= lastCorner; corner++) {
        weights[this.toCorner(corner)]++;
      }
    });
    return weights;
  }

  /** The weights of the arc along an edge. */
  arc(label: number): number[] {
    return this.#noWeights().with(edgeOf(label), -1);
  }

  #noWeights(): number[] {
    return new Array(this.#sides.length / 2 + this.#sides.length - 3).fill(0);
  }
}
