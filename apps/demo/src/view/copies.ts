import { type Point, Rational } from "@mirror-maze/maze";
import type { RealMaze } from "@mirror-maze/maze/real";
import { log2, minus, nearbyPoint, ONE, plus, roundTo, times, ZERO } from "../numbers/exact.js";
import { extentOf } from "./framing.js";
import type { Viewport } from "./viewport.js";

/**
 * The vectors that move a repeating maze to each of its other copies that may be in sight; undefined if there
 * would be more than `most`. They are near enough to exact for this view.
 */
export function copiesInSight(maze: RealMaze, viewport: Viewport, most: number): Point[] | undefined {
  const corners = [...maze.segments.flatMap(({ from, to }) => [from, to]), ...maze.targets];
  if (!maze.repeat || corners.length === 0) return [];
  const { camera, size } = viewport;
  const { centre, across, up } = extentOf(corners, maze.lattice);
  // An error in a vector grows with the number of copies between the maze and the view.
  const farness = Math.max(0, ...minus(camera.centre, centre).map((part) => log2(part.multiply(part)) / 2));
  const vectors = maze.repeat.map((vector) => nearbyPoint(vector, camera.zoom + farness + 32));
  const [first, second = [first[1].negate(), first[0]]] = vectors;
  const area = cross(first, second);
  if (area.sign() === 0) return [];

  // A copy can be seen only if its centre lies in the canvas, widened by half of the maze's size.
  const [wide, high] = [across, up].map((bits) => 2 ** (bits + camera.zoom - 1) + 10);
  if (!Number.isFinite(wide + high)) return undefined;
  const reach = [-wide, size.width + wide].flatMap((x) =>
    [-high, size.height + high].map((y) => minus(viewport.pointAt([x, y]), centre)),
  );
  const [columns, rows] = [
    wholeRange(reach.map((at) => cross(at, second).divide(area))),
    wholeRange(vectors.length > 1 ? reach.map((at) => cross(first, at).divide(area)) : [ZERO]),
  ];
  if ((columns.last - columns.first + 1n) * (rows.last - rows.first + 1n) > most) return undefined;
  const copies: Point[] = [];
  for (let column = columns.first; column <= columns.last; column++) {
    for (let row = rows.first; row <= rows.last; row++) {
      if (column === 0n && row === 0n) continue;
      copies.push(plus(times(first, new Rational(column)), times(second, new Rational(row))));
    }
  }
  return copies;
}

function cross(a: Point, b: Point): Rational {
  return a[0].multiply(b[1]).subtract(a[1].multiply(b[0]));
}

/** A range that holds every whole number between some values. */
function wholeRange(values: readonly Rational[]): { first: bigint; last: bigint } {
  const whole = values.map((value) => roundTo(value, ONE).numerator).sort((a, b) => Number(a - b));
  return { first: whole[0], last: whole[whole.length - 1] };
}
