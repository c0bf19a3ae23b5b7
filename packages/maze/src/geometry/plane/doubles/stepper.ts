import { sideMet } from "../../../core/rules/sides.js";
import { type Bvh, DOUBT, type NearLine, NOTHING, reachOf } from "../bvh/bvh.js";
import type { PlaneGeometry } from "../geometry.js";
import type { PlaneState } from "../leg.js";
import type { PlaneSpan } from "../span.js";
import { PlaneVertex, ROUNDING } from "../unit-square.js";
import { DoubleSpan } from "./span.js";

/** What a step did. After `doubt` nothing has changed, and the certified stepper must decide. */
export type DoubleEvent = "mirror" | "absorbed" | "escaped" | "doubt";

/** A bounce adds less than this to the length of the velocity's error: see `DoubleSpan` for the matrix's. */
const REFLECTION_ERROR = 2 ** -46;
/** A point that may be off by more than this, in the unit square, is left to the certified stepper. */
const MOST_POINT_ERROR = 2 ** -26;
/** Beyond these sizes, a launch in doubles could overflow or would decide nothing. */
const FARTHEST_START = 2 ** 20;
const MOST_EXPONENT = 900;

/**
 * Makes a ray's plain bounces in doubles. It holds the ray's line as `RayLine` describes it, with a speed under 1/2.
 *
 * Invariant: the velocity is off by a vector shorter than `velocityError`, and the moment by less than `momentError`.
 * A reflection keeps lengths, so the first grows by a constant at each bounce, and the second by a multiple of the
 * first. No rounded point enters the next line, which is why the errors grow only as the square of the bounces.
 */
export class DoubleStepper implements NearLine {
  x = 0.5;
  y = 0.5;
  moment = 0.5;
  tolerance = 0.5;
  /** The span of the last step, by its index, and the point on it in the maze's own coordinates. */
  span = -1;
  pointX = 0.5;
  pointY = 0.5;
  private velocityError = 0.5;
  private momentError = 0.5;
  /** The ray is at a reach between these two. */
  private leastReach = 0.5;
  private mostReach = 0.5;
  /** The line that it was launched on, by its velocity and the start in the unit square. */
  private firstX = 0.5;
  private firstY = 0.5;
  private startX = 0.5;
  private startY = 0.5;
  private readonly bvh: Bvh;
  private readonly spans: readonly PlaneSpan[];
  /** By span, each made at its first hit. */
  private readonly doubleSpans: (DoubleSpan | undefined)[];
  private readonly skew: number;
  /** The unit square's centre and 1 over its side. The scale is NaN unless doubles hold all three exactly. */
  private readonly centreX: number;
  private readonly centreY: number;
  private readonly scale: number;

  constructor({ bvh, spans, skew, square }: PlaneGeometry) {
    this.bvh = bvh;
    this.spans = spans;
    this.doubleSpans = new Array(spans.length).fill(undefined);
    this.skew = skew.toNumber();
    const centre = Math.abs(square.exponent) < MOST_EXPONENT ? square.centreInDoubles() : undefined;
    this.centreX = centre?.[0] ?? 0;
    this.centreY = centre?.[1] ?? 0;
    this.scale = centre ? 2 ** -square.exponent : Number.NaN;
  }

  /** Starts from a point along a vector, both at their binary values. False if doubles cannot follow that ray. */
  launch(startX: number, startY: number, dx: number, dy: number): boolean {
    const u = (startX - this.centreX) * this.scale;
    const v = (startY - this.centreY) * this.scale;
    const size = 1 + Math.abs(u) + Math.abs(v);
    const larger = Math.max(Math.abs(dx), Math.abs(dy));
    if (!(size < FARTHEST_START && larger > 0 && larger < Infinity)) return false;
    const x = dx / larger / 4;
    const y = dy / larger / 4;
    this.setLine(x, y, x * v - y * u, REFLECTION_ERROR, size * ROUNDING);
    this.setReach(x * u + y * v, this.tolerance);
    this.span = -1;
    this.setFirstLine(u, v);
    return true;
  }

  /** Starts from the first state of a certified ray. */
  launchFrom(start: PlaneState): void {
    const { x, y } = start.position as PlaneVertex;
    this.resume(start);
    this.setFirstLine(x, y);
  }

  /** Starts from a certified state, and so forgets the errors made so far. */
  resume({ leg, position }: PlaneState): void {
    this.setLine(leg.x, leg.y, leg.moment, leg.tolerance, leg.tolerance);
    const isVertex = position instanceof PlaneVertex;
    [this.leastReach, this.mostReach] = isVertex
      ? reachOf(leg, position, position)
      : reachOf(leg, position.low, position.high);
    this.span = isVertex ? -1 : position.index;
  }

  /** Goes on to the next event, if that is sure to be a plain bounce, a plain stop at a wall, or an escape. */
  step(withTargets: boolean): DoubleEvent {
    const index = this.bvh.firstCrossed(this, this.leastReach, this.mostReach, this.span, withTargets);
    if (index === NOTHING) return "escaped";
    if (index === DOUBT) return "doubt";
    const { x, y, moment, tolerance } = this;
    const span = this.spans[index];
    const { low, high } = span;
    const lowSide = x * low.y - y * low.x - moment;
    const slant = lowSide - (x * high.y - y * high.x - moment);
    const alongX = high.x - low.x;
    const alongY = high.y - low.y;
    const share = lowSide / slant;
    const pointError = ((Math.abs(alongX) + Math.abs(alongY)) * tolerance) / Math.abs(slant) + ROUNDING;
    if (pointError > MOST_POINT_ERROR) return "doubt";
    const side = sideMet(span, lowSide);
    if (side !== "mirror" && side !== "wall") return "doubt";

    const rounded = this.doubleSpans[index] ?? this.round(span);
    this.span = index;
    this.pointX = rounded.x + share * rounded.dx;
    this.pointY = rounded.y + share * rounded.dy;
    if (side === "wall") return "absorbed";

    const nextX = rounded.a * x + rounded.b * y;
    const nextY = rounded.c * x - rounded.a * y;
    const velocityError = this.velocityError + REFLECTION_ERROR;
    // The low end's coordinates are under 9/16, so each of the two velocities adds under 1.3 times its error.
    const momentError = this.momentError + 3 * velocityError;
    this.setLine(
      nextX,
      nextY,
      (nextX + x) * low.y - (nextY + y) * low.x - moment,
      velocityError,
      momentError,
    );
    this.setReach(
      nextX * (low.x + share * alongX) + nextY * (low.y + share * alongY),
      pointError + this.tolerance,
    );
    return "mirror";
  }

  /**
   * False if the ray is sure not to be on the line that it was launched on, as it is after each period. A start far
   * from the maze is known less well than this assumes, but no ray comes back to such a start.
   */
  mayBeOnFirstLine(): boolean {
    const { x, y, moment, tolerance, firstX, firstY } = this;
    return (
      Math.abs(x * this.startY - y * this.startX - moment) <= tolerance &&
      Math.abs(x * firstY - y * firstX) <= tolerance &&
      x * firstX + y * firstY > 0
    );
  }

  private setFirstLine(startX: number, startY: number): void {
    this.firstX = this.x;
    this.firstY = this.y;
    this.startX = startX;
    this.startY = startY;
  }

  private setLine(x: number, y: number, moment: number, velocityError: number, momentError: number): void {
    this.x = x;
    this.y = y;
    this.moment = moment;
    this.velocityError = velocityError;
    this.momentError = momentError;
    this.tolerance = ROUNDING + 2 * velocityError + momentError;
  }

  private setReach(reach: number, error: number): void {
    this.leastReach = reach - error;
    this.mostReach = reach + error;
  }

  private round(span: PlaneSpan): DoubleSpan {
    const rounded = new DoubleSpan(span, this.skew);
    this.doubleSpans[span.index] = rounded;
    return rounded;
  }
}
