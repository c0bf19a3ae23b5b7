import type { Real } from "@mirror-maze/reals";
import { sideMet } from "../../../core/rules/sides.js";
import { Rational } from "../../../numbers/rational.js";
import { asReals } from "../../../numbers/real-vector.js";
import type { Sign } from "../../../numbers/scalar.js";
import { type Bvh, DOUBT, type NearLine, NOTHING, reachOf } from "../bvh/bvh.js";
import type { PlaneGeometry } from "../geometry.js";
import type { PlaneState } from "../leg.js";
import type { PlaneSpan } from "../span.js";
import { PlaneVertex, ROUNDING, type UnitSquare } from "../unit-square.js";
import { DoubleMotion } from "./motion.js";

/** What a step did. After `doubt` nothing has changed, and the certified stepper must decide. */
export type DoubleEvent = "bounce" | "absorbed" | "escaped" | "doubt";

/**
 * A bounce adds less than this to the length of the velocity's error. In units of 2^-53, the matrix's error (see
 * `DoubleMotion`) and the products' rounding add under 5.5 to each coordinate in the square basis, and 53 in the other.
 */
const BOUNCE_ERROR = { square: 2 ** -50, triangular: 2 ** -46 };
/** A point that may be off by more than this, in the unit square, is left to the certified stepper. */
const MOST_POINT_ERROR = 2 ** -26;
/** Beyond these sizes, a launch in doubles could overflow or would decide nothing. */
const FARTHEST_START = 2 ** 20;
const MOST_EXPONENT = 900;

/**
 * Makes a ray's plain bounces in doubles. It holds the ray's line as `RayLine` describes it, with a speed under 1/2.
 *
 * Invariant: the velocity is off by a vector shorter than `velocityError`, and the moment by less than `momentError`.
 * A span's motion keeps lengths, so the first grows by a constant at each bounce, and the second by a multiple of the
 * first. No rounded point enters the next line, which is why the errors grow only as the square of the bounces.
 */
export class DoubleStepper implements NearLine {
  // A fraction as a field's first value makes the engine store it as a double from the outset.
  x = 0.5;
  y = 0.5;
  moment = 0.5;
  tolerance = 0.5;
  /** Where the last step ended, or came out after glue, in the maze's own coordinates. */
  pointX = 0.5;
  pointY = 0.5;
  /** By their indices: the span that the last step met, and one that the next cannot meet, or -1. */
  private metSpan = -1;
  private leftSpan = -1;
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
  /** The start as it was given, in doubles. The first is NaN once the ray has been resumed. */
  private launchX = 0.5;
  private launchY = 0.5;
  private readonly bvh: Bvh;
  private readonly spans: readonly PlaneSpan[];
  /** By span, each made at its first hit. */
  private readonly motions: (DoubleMotion | undefined)[];
  private readonly skew: Real;
  private readonly bounceError: number;
  private readonly square: UnitSquare;
  /** The last start that lay on a span or very near one, since a lamp's rays all share theirs. */
  private lastStart: { x: number; y: number; span: PlaneSpan; side: Sign } | undefined;
  /** The unit square's centre and 1 over its side. The scale is NaN unless doubles hold all three exactly. */
  private readonly centreX: number;
  private readonly centreY: number;
  private readonly scale: number;

  constructor({ bvh, spans, skew, square }: PlaneGeometry) {
    this.bvh = bvh;
    this.spans = spans;
    this.motions = new Array(spans.length).fill(undefined);
    this.skew = skew;
    this.bounceError = skew.sign() === 0 ? BOUNCE_ERROR.square : BOUNCE_ERROR.triangular;
    this.square = square;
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
    this.setLine(x, y, x * v - y * u, this.bounceError, size * ROUNDING);
    this.setReach(x * u + y * v, this.tolerance);
    this.leftSpan = -1;
    this.setFirstLine(u, v);
    this.launchX = startX;
    this.launchY = startY;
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
    this.leftSpan = isVertex ? -1 : position.index;
    this.launchX = Number.NaN;
  }

  /** Goes on to the next event, if that is sure to be a plain bounce, a plain stop at a wall, or an escape. */
  step(): DoubleEvent {
    const index = this.bvh.firstCrossed(this, this.leastReach, this.mostReach, this.leftSpan, true);
    if (index === NOTHING) return "escaped";
    if (index === DOUBT) return this.leavesSpanAtStart() ? this.step() : "doubt";
    const { x, y, moment, tolerance } = this;
    const span = this.spans[index];
    const { low, high } = span;
    const lowSide = x * low.y - y * low.x - moment;
    const slant = lowSide - (x * high.y - y * high.x - moment);
    const share = lowSide / slant;
    const motion = this.motions[index] ?? this.round(span);
    const pointError = ((Math.abs(motion.du) + Math.abs(motion.dv)) * tolerance) / Math.abs(slant) + ROUNDING;
    if (pointError > MOST_POINT_ERROR) return "doubt";

    this.metSpan = index;
    this.pointX = motion.x + share * motion.dx;
    this.pointY = motion.y + share * motion.dy;
    if (sideMet(span, lowSide) === "wall") return "absorbed";

    const nextX = motion.a * x + motion.b * y;
    const nextY = motion.c * x + motion.d * y;
    // The low end's image lies as far from the new line as the low end did from the old, on the other side of a mirror.
    const nextMoment = nextX * motion.v - nextY * motion.u - motion.determinant * lowSide;
    const velocityError = this.velocityError + this.bounceError;
    // The ends' coordinates are under 9/16, so each of the two velocities adds under 0.8 times its error in the square
    // basis, and 1.3 times in the other. The rest covers 8 units of rounding.
    this.setLine(nextX, nextY, nextMoment, velocityError, this.momentError + 3 * velocityError);
    const reach = nextX * (motion.u + share * motion.du) + nextY * (motion.v + share * motion.dv);
    this.setReach(reach, pointError + this.tolerance);
    this.leftSpan = motion.exit;
    return "bounce";
  }

  /** The span that the last step met. */
  get met(): PlaneSpan {
    return this.spans[this.metSpan];
  }

  /**
   * False if the ray is sure not to be at its start or heading for it on its first line, as after a period. A start far
   * from the maze is known less well than this assumes, but no ray comes back to such a start.
   */
  mayBeOnFirstLine(): boolean {
    const { x, y, moment, tolerance, firstX, firstY } = this;
    return (
      Math.abs(x * this.startY - y * this.startX - moment) <= tolerance &&
      Math.abs(x * firstY - y * firstX) <= tolerance &&
      x * firstX + y * firstY > 0 &&
      x * this.startX + y * this.startY + tolerance >= this.leastReach
    );
  }

  /**
   * Removes the commonest doubt at a launch: a start on a span, or within rounding of one. If the ray leads away from
   * that span's line it cannot meet the span, so this leaves it out of the next step, and gives true.
   */
  private leavesSpanAtStart(): boolean {
    const { launchX: startX, launchY: startY } = this;
    if (this.leftSpan >= 0 || Number.isNaN(startX)) return false;
    const [near] = this.bvh.scan(this, this.leastReach, this.mostReach, Infinity, -1, false);
    if (!near) return false;
    const span = this.spans[near.item];
    let last = this.lastStart;
    if (last?.x !== startX || last.y !== startY || last.span !== span) {
      const start = this.square.vertex(asReals([Rational.fromDouble(startX), Rational.fromDouble(startY)]));
      last = this.lastStart = { x: startX, y: startY, span, side: span.sideOf(start) };
    }
    const ahead = (span.high.x - span.low.x) * this.y - (span.high.y - span.low.y) * this.x;
    if (Math.abs(ahead) <= this.tolerance || ahead * last.side < 0) return false;
    this.leftSpan = span.index;
    return true;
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

  private round(span: PlaneSpan): DoubleMotion {
    const motion = new DoubleMotion(span, this.skew);
    this.motions[span.index] = motion;
    return motion;
  }
}
