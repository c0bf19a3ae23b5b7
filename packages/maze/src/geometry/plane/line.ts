import type { Real } from "@mirror-maze/reals";
import { Ball } from "../../numbers/ball.js";
import { normal, type Point, reflectionAlong } from "../../numbers/vector.js";
import type { PlaneSpan } from "./span.js";
import { imagesOfEnds, linearPartOf } from "./span-motion.js";
import type { PlaneVertex } from "./unit-square.js";

/**
 * A ray between two bounces, in the unit square. With velocity v, and at point p at time t since its launch,
 * it has moment = cross(v, p) and phase = dot(v, p) - t dot(v, v). Neither changes in flight. A bounce off a
 * mirror through the point q changes all three linearly:
 *
 *     v' = M v        moment' = cross(v' + v, q) - moment        phase' = dot(v' - v, q) + phase
 *
 * A passage through a glued span, whose motion turns by R and takes q to q', does too:
 *
 *     v' = R v        moment' = cross(v', q') - cross(v, q) + moment        phase' = dot(v', q') - dot(v, q) + phase
 *
 * All three are given times `scale`, which is positive.
 */
export interface RayLine<T> {
  readonly velocity: Point<T>;
  readonly moment: T;
  readonly phase: T;
  readonly scale: T;
}

/** A ray's line in fixed point: the velocity in units of 2^-bits, and the others in units of 4^-bits. */
export interface RoundedLine {
  readonly x: bigint;
  readonly y: bigint;
  readonly moment: bigint;
  readonly phase: bigint;
}

/** M = [a, b, c, -a] to within 2 units, and q and its normal to within 1. */
type RoundedMirror = readonly [
  a: bigint,
  b: bigint,
  c: bigint,
  qx: bigint,
  qy: bigint,
  nx: bigint,
  ny: bigint,
];

/** A point and its normal, to within 1 unit. */
type RoundedPoint = readonly [x: bigint, y: bigint, nx: bigint, ny: bigint];

/** R, q and q', to within 1 unit. The errors that they add are of the same sizes as a mirror's. */
type RoundedGlue = readonly [turn: readonly bigint[], from: RoundedPoint, to: RoundedPoint];

const GUARD_BITS = 16;

/**
 * No part of a line is off by more units of 2^-bits than this, after fewer than 2^(bits - 5) bounces.
 *
 * The velocity's coordinates stay under 1, so a bounce adds under 5 units to the error of each, and under 9
 * to its length. M keeps that length, so after n bounces each coordinate is off by under 11 (n + 1). The
 * moment and the phase only add up such errors: q and its normal are under 1, so bounce n adds under 44 (n +
 * 1) + 4.
 */
export function driftAfter(bounces: number): number {
  return 32 * (bounces + 2) ** 2;
}

/** Steps the lines of one maze in fixed point, at one precision. */
export class Rounding {
  readonly bits: number;
  /** 2^-bits. */
  readonly unit: number;
  private readonly shift: bigint;
  private readonly skew: Real;
  /** By span, each made at its first bounce. */
  private readonly mirrors: (RoundedMirror | undefined)[];

  private readonly glues = new Map<PlaneSpan, RoundedGlue>();

  constructor(bits: number, skew: Real, spanCount: number) {
    this.bits = bits;
    this.unit = 2 ** -bits;
    this.shift = BigInt(bits);
    this.skew = skew;
    this.mirrors = new Array(spanCount).fill(undefined);
  }

  /** For a line of scale 1 and speed under 1/2. */
  round({ velocity, moment, phase }: RayLine<Real>): RoundedLine {
    const { bits } = this;
    const [x, y] = velocity.map((value) => value.approximate(bits));
    return { x, y, moment: moment.approximate(2 * bits), phase: phase.approximate(2 * bits) };
  }

  bounce(line: RoundedLine, span: PlaneSpan): RoundedLine {
    if (span.glue) return this.pass(line, span);
    const [a, b, c, qx, qy, nx, ny] = this.mirrors[span.index] ?? this.roundMirror(span);
    const x = (a * line.x + b * line.y) >> this.shift;
    const y = (c * line.x - a * line.y) >> this.shift;
    return {
      x,
      y,
      moment: (x + line.x) * qy - (y + line.y) * qx - line.moment,
      phase: (x - line.x) * ny - (y - line.y) * nx + line.phase,
    };
  }

  /** Balls that hold the true line, when this one has been through so many reflections. */
  enclose({ x, y, moment, phase }: RoundedLine, bounces: number): RayLine<Ball> {
    const { shift } = this;
    const radius = BigInt(driftAfter(bounces));
    const ball = (middle: bigint): Ball => new Ball(middle, radius, shift);
    const scale = new Ball(1n << shift, 0n, shift);
    return {
      velocity: [ball(x), ball(y)],
      moment: ball(moment >> shift),
      phase: ball(phase >> shift),
      scale,
    };
  }

  private pass(line: RoundedLine, span: PlaneSpan): RoundedLine {
    const [[a, b, c, d], [px, py, mx, my], [qx, qy, nx, ny]] = this.glues.get(span) ?? this.roundGlue(span);
    const x = (a * line.x + b * line.y) >> this.shift;
    const y = (c * line.x + d * line.y) >> this.shift;
    return {
      x,
      y,
      moment: x * qy - y * qx - (line.x * py - line.y * px) + line.moment,
      phase: x * ny - y * nx - (line.x * my - line.y * mx) + line.phase,
    };
  }

  private roundGlue(span: PlaneSpan): RoundedGlue {
    const turn = linearPartOf(span, this.skew).map((entry) => entry.approximate(this.bits));
    const glue = [turn, this.roundPoint(span.low), this.roundPoint(imagesOfEnds(span)[0])] as const;
    this.glues.set(span, glue);
    return glue;
  }

  private roundPoint({ local }: PlaneVertex): RoundedPoint {
    const [x, y, nx, ny] = [...local, ...normal(local, this.skew)].map((value) =>
      value.approximate(this.bits),
    );
    return [x, y, nx, ny];
  }

  private roundMirror({ index, tangent, low }: PlaneSpan): RoundedMirror {
    const ball = (value: Real): Ball => Ball.around(value, this.bits + GUARD_BITS);
    const matrix = reflectionAlong([ball(tangent[0]), ball(tangent[1])], ball(this.skew));
    const [a, b, c] = matrix.map(({ middle }) => middle >> BigInt(GUARD_BITS));
    const mirror = [a, b, c, ...this.roundPoint(low)] as const;
    this.mirrors[index] = mirror;
    return mirror;
  }
}
