import { bitLength } from "@mirror-maze/integers";
import { Real } from "@mirror-maze/reals";
import { partnerOf } from "../../core/rules/glue.js";
import { BITS_A_DIGIT } from "../../numbers/digits.js";
import { normal, plus, times } from "../../numbers/vector.js";
import { FrameTable, type PlaneFrame } from "./frame-table.js";
import { tooLongAt } from "./growth.js";
import { commonPrefix, type Prefix, walk } from "./itinerary.js";
import type { RayLine } from "./line.js";
import type { Motions } from "./motions.js";

/** A shorter walk is simply taken. */
const LEAST_COUNTED = 16;

/**
 * The exact isometry that a ray's bounces compose, at one prefix of its itinerary, which it moves on request. It is
 * held as the line of a standard ray, which leaves the origin along (1, 0) and is reflected in the same
 * mirrors.
 *
 * `scale` is the least common denominator of that ray's velocities so far. So no long fraction is ever
 * reduced, and a step is linear in the digits. A step from a frame seen before is only counted, which in a
 * room with few slopes is nearly every step.
 */
export class Unfolding {
  private readonly motions: Motions;
  private readonly origin: Prefix;
  private prefix!: Prefix;
  private scale!: bigint;
  /**
   * About the bits of a coordinate of the velocity, written over the scale, where it was longest.
   */
  private bits!: number;
  /** The depth at which the scale or `bits` last grew. */
  private grewAt!: number;
  private table!: FrameTable;
  private frame!: PlaneFrame;
  /** The moment times the parity, which makes it a plain sum, as the phase is. */
  private moment!: Real;
  private phase!: Real;
  /** From this prefix on, `bits` is more than this. */
  private tooLong: { prefix: Prefix; bits: number } | undefined;

  constructor(motions: Motions, origin: Prefix) {
    this.motions = motions;
    this.origin = origin;
    this.restart();
  }

  /**
   * What the bounces up to a prefix make of a line of scale 1. Undefined if `bits` then passes
   * `mostBits`, which depends on those bounces alone.
   */
  carry(line: RayLine<Real>, goal: Prefix, mostBits: number): RayLine<Real> | undefined {
    const { depth } = commonPrefix(this.prefix, goal);
    if (depth < this.grewAt || 2 * depth < this.prefix.depth) this.restart();
    if (this.bits > mostBits || this.isTooLong(goal, mostBits)) return undefined;
    this.prefix = walk(
      this.motions.spans,
      this.prefix,
      goal,
      (span, reached) => this.bits <= mostBits && this.step(span, reached),
    );
    if (this.bits > mostBits) return undefined;
    this.addCounted();

    // The velocity is `along` times (1, 0) plus `across` times its normal.
    const { skew } = this.motions;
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
  private isTooLong(goal: Prefix, mostBits: number): boolean {
    const known = this.tooLong;
    if (known && known.bits >= mostBits && commonPrefix(known.prefix, goal).depth === known.prefix.depth)
      return true;
    if (mostBits === Infinity || goal.depth < 2 * this.prefix.depth + LEAST_COUNTED) return false;
    const prefix = tooLongAt(this.motions, this.origin, goal, mostBits / 2);
    if (prefix) this.tooLong = { prefix, bits: mostBits };
    return prefix !== undefined;
  }

  private restart(): void {
    this.prefix = this.origin;
    [this.scale, this.bits, this.grewAt] = [1n, 0, 0];
    this.moment = this.phase = Real.from(0);
    this.table = new FrameTable(this.motions);
    this.frame = this.table.frameOf([Real.from(1), Real.from(0)], 1);
  }

  private step(span: number, depth: number): true {
    const linearPart = this.motions.linearPart(span);
    const next = this.frame.next.get(linearPart) ?? this.explore(span, depth);
    this.table.count(this.frame, span);
    this.frame = next;
    return true;
  }

  private explore(span: number, depth: number): PlaneFrame {
    const linearPart = this.motions.linearPart(span);
    const [image, growth] = this.motions.apply(linearPart, this.frame.image);
    if (growth > 1n || this.table.isFull(this.bits)) this.rescale(growth);
    const bits = Math.max(...image.map((value) => this.bitsOf(value, growth)));
    if (growth > 1n || bits > this.bits) [this.bits, this.grewAt] = [Math.max(this.bits, bits), depth];
    const next = this.table.frameOf(image, this.frame.parity > 0 === linearPart.reflects ? -1 : 1);
    this.frame.next.set(linearPart, next);
    next.next.set(this.motions.linearPart(partnerOf(this.motions.spans[span]).index), this.frame);
    return next;
  }

  /** In a small field a coordinate grows only with the scale. A sum of cosines grows by itself. */
  private bitsOf(value: Real, growth: bigint): number {
    const { field } = this.motions;
    if (field.degree === Infinity) return value.digits * BITS_A_DIGIT;
    return growth > 1n ? bitLength(this.scale) * (1 + field.keyOf(value).filter(Boolean).length) : 0;
  }

  /** Multiplies the scale, and forgets the frames. */
  private rescale(growth: bigint): void {
    this.addCounted();
    this.table = new FrameTable(this.motions);
    this.frame = this.table.frameOf(times(this.frame.image, Real.from(growth)), this.frame.parity);
    this.moment = this.moment.multiply(growth);
    this.phase = this.phase.multiply(growth);
    this.scale *= growth;
  }

  /** Brings the moment and the phase up to date. */
  private addCounted(): void {
    const [moment, phase] = this.table.collect();
    this.moment = this.moment.add(moment);
    this.phase = this.phase.add(phase);
  }
}
