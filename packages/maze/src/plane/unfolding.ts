import { bitLength } from "@mirror-maze/integers";
import { Real } from "@mirror-maze/reals";
import type { Point } from "../model/maze.js";
import { overgrownAt } from "./growth.js";
import type { RayLine } from "./line.js";
import type { Mirrors, Reflection } from "./mirrors.js";
import { forkOf, type Mark, walk } from "./trail.js";
import { cross, dot, minus, normal, plus, samePoint, times } from "./vector.js";

/** A product of reflections, known by what it makes of the vector (scale, 0). */
interface PlaneFrame {
  readonly image: Point<Real>;
  /** -1 if it turns the plane over. */
  readonly parity: 1 | -1;
  readonly next: Map<Reflection, PlaneFrame>;
  /** For each span, the bounces off it from this frame that the sums do not yet hold. */
  readonly owed: Map<number, number>;
}

/** The remembered frames are dropped when they fill about this many bits. */
const MOST_FRAME_BITS = 2 ** 28;
const BITS_OF_EMPTY_FRAME = 2 ** 12;
const LEAST_COUNTED = 16;

/**
 * The exact isometry that a ray's bounces compose, at one mark of its trail, which it moves on request. It is
 * held as the line of a standard ray, which leaves the origin along (1, 0) and is reflected in the same mirrors.
 *
 * `scale` is the least common denominator of that ray's velocities so far. So no long fraction is ever reduced,
 * and a step is linear in the digits. A step from a frame seen before is only counted, which in a room with
 * few slopes is nearly every step.
 */
export class Unfolding {
  private readonly mirrors: Mirrors;
  private readonly origin: Mark;
  private mark!: Mark;
  private scale!: bigint;
  /** About the bits of a coordinate of the velocity, written over the scale. It changes only as the scale grows. */
  private bits!: number;
  /** The depth at which the scale last grew. */
  private grewAt!: number;
  private frame!: PlaneFrame;
  /** The moment times the parity, which makes it a plain sum, as the phase is. */
  private moment!: Real;
  private phase!: Real;
  private readonly frames = new Map<bigint, PlaneFrame>();
  private debtors: PlaneFrame[] = [];
  /** From this mark on, `bits` is more than this. */
  private overgrown: { mark: Mark; bits: number } | undefined;

  constructor(mirrors: Mirrors, origin: Mark) {
    this.mirrors = mirrors;
    this.origin = origin;
    this.restart();
  }

  /**
   * What the bounces up to a mark make of a line of scale 1. Undefined if `bits` then passes
   * `mostBits`, which depends on those bounces alone.
   */
  carry(line: RayLine<Real>, goal: Mark, mostBits: number): RayLine<Real> | undefined {
    const { depth } = forkOf(this.mark, goal);
    if (depth < this.grewAt || 2 * depth < this.mark.depth) this.restart();
    if (this.bits > mostBits || this.isOvergrown(goal, mostBits)) return undefined;
    this.mark = walk(this.mark, goal, (span, reached) => this.bits <= mostBits && this.step(span, reached));
    if (this.bits > mostBits) return undefined;
    this.pay();

    // The velocity is `along` times (1, 0) plus `across` times its normal.
    const { skew } = this.mirrors;
    const { image, parity } = this.frame;
    const [along, across] = [normal(line.velocity, skew)[1], line.velocity[1]];
    const scale = Real.from(this.scale);
    const shortening = Real.from(1).subtract(skew.multiply(skew));
    const moment = along.multiply(this.moment).subtract(across.multiply(this.phase));
    const phase = along.multiply(this.phase).add(across.multiply(shortening).multiply(this.moment));
    return {
      velocity: plus(times(image, along), times(normal(image, skew), across.multiply(parity))),
      moment: moment.add(line.moment.multiply(scale)).multiply(parity),
      phase: phase.add(line.phase.multiply(scale)),
      scale,
    };
  }

  /** A shortcut that may miss. It counts from the start, so it is tried only before a walk about as long. */
  private isOvergrown(goal: Mark, mostBits: number): boolean {
    const known = this.overgrown;
    if (known && known.bits >= mostBits && forkOf(known.mark, goal).depth === known.mark.depth) return true;
    if (mostBits === Infinity || goal.depth < 2 * this.mark.depth + LEAST_COUNTED) return false;
    const mark = overgrownAt(this.mirrors, this.origin, goal, mostBits / 2);
    if (mark) this.overgrown = { mark, bits: mostBits };
    return mark !== undefined;
  }

  private restart(): void {
    this.mark = this.origin;
    [this.scale, this.bits, this.grewAt] = [1n, 0, 0];
    this.moment = this.phase = Real.from(0);
    this.debtors = [];
    this.frames.clear();
    this.frame = this.frameOf([Real.from(1), Real.from(0)], 1);
  }

  private step(span: number, depth: number): true {
    const reflection = this.mirrors.reflection(span);
    const next = this.frame.next.get(reflection) ?? this.explore(reflection, depth);
    const { owed } = this.frame;
    if (owed.size === 0) this.debtors.push(this.frame);
    owed.set(span, (owed.get(span) ?? 0) + 1);
    this.frame = next;
    return true;
  }

  private explore(reflection: Reflection, depth: number): PlaneFrame {
    const [image, growth] = this.mirrors.reflect(reflection, this.frame.image);
    const frameBits = BITS_OF_EMPTY_FRAME + 2 * this.bits;
    if (growth > 1n || this.frames.size * frameBits > MOST_FRAME_BITS) this.rescale(growth);
    if (growth > 1n) {
      const terms = image.map(
        (value) => this.mirrors.field.coordinates(value).numerators.filter(Boolean).length,
      );
      this.bits = Math.max(this.bits, bitLength(this.scale) * (1 + Math.max(...terms)));
      this.grewAt = depth;
    }
    const next = this.frameOf(image, this.frame.parity > 0 ? -1 : 1);
    this.frame.next.set(reflection, next);
    next.next.set(reflection, this.frame);
    return next;
  }

  /** Multiplies the scale, and forgets the frames. */
  private rescale(growth: bigint): void {
    this.pay();
    this.frames.clear();
    this.frame = this.frameOf(times(this.frame.image, Real.from(growth)), this.frame.parity);
    this.moment = this.moment.multiply(growth);
    this.phase = this.phase.multiply(growth);
    this.scale *= growth;
  }

  private frameOf(image: Point<Real>, parity: 1 | -1): PlaneFrame {
    let key = BigInt(parity + 1);
    for (const value of image) {
      for (const numerator of this.mirrors.field.coordinates(value).numerators) {
        key = BigInt.asUintN(64, key * 0x9e3779b1n + BigInt.asUintN(64, numerator));
      }
    }
    const known = this.frames.get(key);
    if (known?.parity === parity && samePoint(known.image, image)) return known;
    const frame = { image, parity, next: new Map(), owed: new Map() };
    this.frames.set(key, frame);
    return frame;
  }

  /** Brings the moment and the phase up to date, with one product for each span that was met. */
  private pay(): void {
    const { spans, skew } = this.mirrors;
    const totals = new Map<number, [sum: Point<Real>, change: Point<Real>]>();
    for (const { image, next, owed } of this.debtors) {
      for (const [span, count] of owed) {
        const after = next.get(this.mirrors.reflection(span)) as PlaneFrame;
        const sum = times(plus(after.image, image), Real.from(after.parity * count));
        const change = times(minus(after.image, image), Real.from(count));
        const total = totals.get(span);
        totals.set(span, total ? [plus(total[0], sum), plus(total[1], change)] : [sum, change]);
      }
      owed.clear();
    }
    this.debtors = [];
    for (const [span, [sum, change]] of totals) {
      this.moment = this.moment.add(cross(sum, spans[span].low.local));
      this.phase = this.phase.add(dot(change, spans[span].low.local, skew));
    }
  }
}
