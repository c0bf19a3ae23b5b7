import { bitLength } from "@mirror-maze/integers";
import type { RayState, Span } from "../core/rules/geometry.js";
import type { Reducible } from "../core/trace/ray.js";

// Work is counted in looks: the few operations on doubles that test a ray against one line. The other costs
// are rough counts of the same operations in the code, so no clock decides anything.

/** A sprint's bounce reflects, and checks whether the ray is home. */
const A_SPRINTED_BOUNCE = 2;
/** The stepper's bounce searches each family of lines with checked arithmetic, and makes a state. */
const A_STEPPED_BOUNCE = 128;
/** A scout's bounce searches one block's links, and works out a shift and a drop. */
const A_SCOUTED_BOUNCE = 20;
/** In each frame a vertex is sorted, swept and linked. This is for each bit of their number. */
const A_VERTEX_SWEPT = 3.25;
/** Likewise, a block is laid out, and the induction takes its first steps on its links. */
const A_BLOCK_INDUCED = 12;
/** What even the smallest graph and the smallest exchange take, for their dozens of lists and tables. */
const AN_EMPTY_NETWORK = 3000;
const AN_EMPTY_EXCHANGE = 5000;
/** However slow the stepper, scouting goes on for this part of an induction's time, which it may well spare. */
const LEAST_SCOUTING = 1 / 16;
/** A component's size is not known before the sweeps. One of up to this many segments is allowed for. */
const SMALL_CHAMBER = 10;
/** One more question to an exchange that is already there. */
const A_QUERY = 2048;
/** Looking back from a target, and asking the exchange when the ray is there. */
const A_TARGET_IN_A_FRAME = 256;

/** What an operation on integers of some bits costs, where one on doubles costs 1. */
export function bigintWeight(bits: number): number {
  return bits <= 53 ? 1 : 6 + bits / 64;
}

/**
 * Tells `auto` when to go on to the next way of following a ray. It steps for about as long as the sweeps take,
 * then scouts as far as it could step in the time of an induction, and only then induces. So each stage costs
 * about as much as was already sure to be spent.
 */
export class CostModel<F extends RayState, S extends Span, V> {
  private readonly reducible: Reducible<F, S, V>;
  private readonly segmentCount: number;
  /** The targets whose passes are asked for. A stepped leg may have to look at them all. */
  private readonly watched: number;
  private spent = 0;
  private stepCount = 0;
  private scoutCount = 0;
  /** What the sweeps would take; 0 until the ray has spent enough to ask. */
  private allowance = 0;
  /** The crossings that the allowance covers; undefined once those are all. */
  private crossings: number | undefined = 0;

  constructor(reducible: Reducible<F, S, V>, segmentCount: number, watched: number) {
    this.reducible = reducible;
    this.segmentCount = segmentCount;
    this.watched = watched;
  }

  stepped(bounces: number, looks: number): void {
    const { lookWeight, steppingWeight } = this.reducible;
    this.spend(bounces, looks * lookWeight, A_STEPPED_BOUNCE * steppingWeight);
  }

  sprinted(bounces: number, looks: number): void {
    this.spend(bounces, looks, A_SPRINTED_BOUNCE);
  }

  scouted(bounces: number): void {
    this.scoutCount += bounces;
  }

  get coversQuery(): boolean {
    return this.spent >= A_QUERY * this.reducible.reducingWeight;
  }

  /** Crossings are counted only as far as this needs, for there may be very many. */
  get coversSweeps(): boolean {
    if (this.spent < AN_EMPTY_NETWORK) return false;
    this.allowance ||= this.sweeping(0);
    while (this.spent >= this.allowance && this.crossings !== undefined) {
      const most = 4 * (this.crossings + this.segmentCount);
      const count = this.reducible.crossingsUpTo(most);
      this.crossings = count < most ? undefined : most;
      this.allowance = this.sweeping(count);
    }
    if (this.spent < this.allowance) return false;
    // Where a scout would be little faster, stepping must cover the induction too.
    if (this.spent > 3 * this.stepCount * this.scoutsPrice) return true;
    const blocks = this.reducible.frameCount * Math.min(this.segmentCount, SMALL_CHAMBER);
    return this.spent >= this.allowance + this.inducing(blocks);
  }

  /** The bounces that may yet be scouted in a component of some blocks, at the price that stepping has had. */
  bouncesToScout(blocks: number): number {
    const { scoutsPrice } = this;
    const price = Math.min(Math.max(this.spent / this.stepCount, scoutsPrice), scoutsPrice / LEAST_SCOUTING);
    return Math.floor(this.inducing(blocks) / price) - this.stepCount - this.scoutCount;
  }

  private get scoutsPrice(): number {
    return A_SCOUTED_BOUNCE * this.reducible.reducingWeight;
  }

  private spend(bounces: number, looks: number, aBounce: number): void {
    this.stepCount += bounces;
    this.spent += looks + bounces * (aBounce + this.watched);
  }

  private sweeping(crossings: number): number {
    const { frameCount, reducingWeight } = this.reducible;
    // A crossing makes two more edges, and so costs as much as a segment.
    const vertices = 2 * (this.segmentCount + crossings);
    const aFrame = A_VERTEX_SWEPT * sorting(vertices) + A_TARGET_IN_A_FRAME * this.watched;
    // Part of a sweep works on ranks alone.
    return ((1 + 3 * reducingWeight) / 4) * (AN_EMPTY_NETWORK + frameCount * aFrame);
  }

  private inducing(blocks: number): number {
    return this.reducible.reducingWeight * (AN_EMPTY_EXCHANGE + A_BLOCK_INDUCED * sorting(blocks));
  }
}

function sorting(count: number): number {
  return count * bitLength(count);
}
