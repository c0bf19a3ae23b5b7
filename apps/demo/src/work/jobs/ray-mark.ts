import { type Moment, type Point, type Reduction, type TracedPath, tracePath } from "@mirror-maze/maze";
import { minus, point } from "../../numbers/exact.js";
import { onLattice, reductionOf, type Trapezoid, trapezoidsOf } from "./layers.js";
import { type Revision, remember } from "./remember.js";

/** A ray has no number while it bounces in corners. The search for its first gives up after so many. */
const MOST_BOUNCES_SEARCHED = 100n;

/** The user's ray as it leaves a bounce, or its start. */
export interface RayMark {
  readonly bounce: bigint;
  /** The index of its direction, and the trapezoid that it runs in; none if it is clear of every segment. */
  readonly frame?: number;
  readonly trapezoid?: Trapezoid;
  /** Whether it runs along that trapezoid's edge, so on a line through a corner. */
  readonly isOnEdge?: boolean;
  /** Its number in the exchange. Before it has one, this is the first that it gets. */
  readonly number?: RayNumber;
}

/** Only a ray that leaves a mirror, away from its corners, has a number. */
export interface RayNumber {
  readonly bounce: bigint;
  readonly value: bigint;
  /** The piece that holds the value, and the value at the next bounce; absent if the exchange ends here. */
  readonly piece?: number;
  readonly next?: bigint;
}

const pathOf = remember(({ maze }: Revision) => tracePath(onLattice(maze)));

export function rayMark(input: Revision & { bounce: bigint }): RayMark {
  const [reduction, path] = [reductionOf(input), pathOf(input)];
  const { fate, bounces } = path.outcome;
  const bounce = fate === "periodic" || input.bounce < bounces ? input.bounce : bounces;
  const moment = path.atBounce(bounce);
  const number = numberAt(reduction, path, bounce);
  const frame =
    number?.bounce === bounce
      ? reduction.frameOf(number.value)
      : reduction.directions.findIndex(([x, y]) => x === moment.direction[0] && y === moment.direction[1]);
  if (frame < 0) return { bounce, number };
  return { bounce, number, frame, ...trapezoidAhead(trapezoidsOf(reduction, frame), moment) };
}

/** The first bounce at which the ray has a number, and that number. */
export function firstNumber(reduction: Reduction, path: TracedPath): RayNumber | undefined {
  for (let bounce = 0n; bounce <= path.outcome.bounces && bounce < MOST_BOUNCES_SEARCHED; bounce++) {
    const value = valueAt(reduction, path.atBounce(bounce));
    if (value !== undefined) return { bounce, value };
  }
  return undefined;
}

function valueAt(reduction: Reduction, { point: start, direction }: Moment): bigint | undefined {
  return reduction.valueFor({ start, direction });
}

function numberAt(reduction: Reduction, path: TracedPath, asked: bigint): RayNumber | undefined {
  const { exchange } = reduction;
  const first = firstNumber(reduction, path);
  const bounce = first && first.bounce > asked ? first.bounce : asked;
  // Two frames can share a direction, and only the exchange knows which comes next. It ends at a corner, though.
  const value =
    (first && exchange.iterate(first.value, bounce - first.bounce)) ??
    valueAt(reduction, path.atBounce(bounce));
  if (value === undefined) return undefined;
  const piece = exchange.pieces.findIndex(({ start, length }) => value >= start && value < start + length);
  return { bounce, value, ...(piece >= 0 && { piece, next: exchange.apply(value) }) };
}

/** The trapezoid that holds the points just ahead of a ray, inside it if possible and otherwise on its edge. */
function trapezoidAhead(
  trapezoids: readonly Trapezoid[],
  ray: Moment,
): Pick<RayMark, "trapezoid" | "isOnEdge"> {
  const direction = point(...ray.direction);
  const turn = (a: Point, b: Point) => a[0].multiply(b[1]).compare(a[1].multiply(b[0]));
  /** 1 if the ray has passed the line through an end, 0 if it is on it, and -1 if that is still ahead. */
  const sideOf = ([a, b]: readonly Point[]) =>
    turn(minus(b, a), minus(ray.point, a)) * turn(minus(b, a), direction);
  let onEdge: Trapezoid | undefined;
  for (const trapezoid of trapezoids) {
    const { from, to } = trapezoid;
    const [right, left] = ((from ?? to)?.points ?? []).map((corner) =>
      turn(direction, minus(corner, ray.point)),
    );
    if (right === left || (from && sideOf(from.points) < 0) || (to && sideOf(to.points) >= 0)) continue;
    if (right !== 0 && left !== 0) return { trapezoid };
    if (onEdge?.piece === undefined) onEdge = trapezoid;
  }
  return onEdge ? { trapezoid: onEdge, isOnEdge: true } : {};
}
