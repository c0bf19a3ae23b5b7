import { Rational } from "@mirror-maze/maze";
import { type Exact, prepare } from "@mirror-maze/maze/real";
import { lampOf } from "../../editor/edits.js";
import type { ExactPoint } from "../../numbers/exact.js";
import { type Lattice, lattices } from "../../view/lattices.js";
import { doubleDirection } from "../../view/viewport.js";
import { type Leg, legsWithin } from "./legs.js";
import type { Revision } from "./remember.js";

const RAYS = 180;
const MOST_BOUNCES = 20;

/**
 * Evenly spread rays from the lamp, each as its legs up to a length. Polylines are quick enough to follow a drag
 * at any angle, where painting all the light is not.
 */
export function fan({ maze, within }: Revision & { within: Rational }): Leg[][] {
  const { start: exactStart, range } = lampOf(maze);
  // A start in doubles is much quicker, but a rounded one could fall on the wrong side of a mirror.
  const start = exactStart.every(isDouble) ? exactStart.map((part) => part.toNumber()) : exactStart;
  const { meetsStart } = maze.ray;
  const lattice = lattices[maze.lattice];
  const spread = ((range?.degrees.toNumber() ?? 360) * Math.PI) / 180;
  const facing = range ? angleOf(range.facing, lattice) : 0;
  const solver = prepare(maze);
  return Array.from({ length: RAYS }, (_, index) => {
    const angle = facing + spread * ((index + 0.5) / RAYS - 0.5);
    const y = Math.sin(angle) / lattice.rise;
    const direction = [Math.cos(angle) - y * lattice.lean, y];
    const polyline = solver.polyline({ start, direction, meetsStart }, { bounces: MOST_BOUNCES });
    return legsWithin(polyline, within.toNumber(), lattice);
  });
}

function isDouble(value: Exact): boolean {
  const rounded = value.toNumber();
  return Number.isFinite(rounded) && Rational.fromDouble(rounded).equals(value);
}

function angleOf(direction: ExactPoint, { lean, rise }: Lattice): number {
  const [x, y] = doubleDirection(direction);
  return Math.atan2(y * rise, x + y * lean);
}
