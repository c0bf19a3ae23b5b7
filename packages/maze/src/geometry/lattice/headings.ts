import type { Int } from "@mirror-maze/integers";
import { evaluate, type Lattice } from "./lattice.js";

/** The images of a direction under the lattice's reflections. Each is a heading, known by its index. */
export class LatticeHeadings {
  /** The first is the direction given. Equal directions share one heading. */
  readonly directions: (readonly [dx: Int, dy: Int])[];
  /** For each heading and axis, the heading after a bounce. */
  readonly images: number[][] = [];
  /** Equal for two compasses exactly when they hold the same directions. */
  readonly key: string;

  constructor({ axes }: Lattice, dx: Int, dy: Int) {
    this.directions = [[dx, dy]];
    let [mostX, mostY] = [dx, dy];
    for (const [x, y] of this.directions) {
      if (x > mostX || (x === mostX && y > mostY)) [mostX, mostY] = [x, y];
      this.images.push(
        axes.map((axis) => {
          const image = [evaluate(axis.mirroredX, x, y), evaluate(axis.mirroredY, x, y)] as const;
          return this.find(image[0], image[1]) ?? this.directions.push(image) - 1;
        }),
      );
    }
    this.key = `${mostX.toString(16)},${mostY.toString(16)}`;
  }

  /** As `images`, with the heading after each number of the lattice's least turns added to its row. */
  withTurns(): number[][] {
    return this.images.map((row) => [...row, ...this.images[row[0]]]);
  }

  find(dx: Int, dy: Int): number | undefined {
    const { directions } = this;
    for (let heading = 0; heading < directions.length; heading++) {
      if (directions[heading][0] === dx && directions[heading][1] === dy) return heading;
    }
    return undefined;
  }
}
