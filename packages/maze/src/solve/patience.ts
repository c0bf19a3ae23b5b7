import { bitLength } from "@mirror-maze/integers";
import type { Flight, Span } from "../rules/geometry.js";
import type { Reducible } from "./photon.js";

// Work is counted in looks: the few operations on doubles that test a ray against one line. The other costs
// are rough counts of the same operations in the code, so no clock decides anything.

/** A sprint's bounce reflects, and checks whether the ray is home. */
const A_SPRINTED_BOUNCE = 1;
/** The stepper's bounce searches each family of lines with checked arithmetic, and makes a flight. */
const A_STEPPED_BOUNCE = 48;
/** In each frame a vertex is sorted, swept and linked. This is for each bit of their number. */
const A_VERTEX_SWEPT = 2;
/** Likewise, a block is laid out, its pieces are sorted, and the induction takes its first steps on them. */
const A_BLOCK_INDUCED = 24;
/** What even the smallest reduction takes, for its hundred or so lists and tables. */
const SETTING_UP = 3000;
/** In a small maze a scout is no faster than a sprint, so the sprint must cover these segments' induction too. */
const SMALL_MAZE = 10;
const A_SEGMENT_REDUCED = 1300;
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
export class Patience<F extends Flight, S extends Span, V> {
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
    this.spend(bounces, looks, A_STEPPED_BOUNCE * this.reducible.steppingWeight);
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
    if (this.spent < SETTING_UP) return false;
    this.allowance ||= this.sweeping(0);
    while (this.spent >= this.allowance && this.crossings !== undefined) {
      const most = 4 * (this.crossings + this.segmentCount);
      const count = this.reducible.crossingsUpTo(most);
      this.crossings = count < most ? undefined : most;
      this.allowance = this.sweeping(count);
    }
    return this.spent >= this.allowance;
  }

  /** The bounces that may yet be scouted in a chamber of some blocks, at the price that stepping has had. */
  bouncesToScout(blocks: number): number {
    const inducing = A_BLOCK_INDUCED * sorting(blocks) * this.reducible.reducingWeight;
    return Math.floor((inducing / this.spent) * this.stepCount) - this.stepCount - this.scoutCount;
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
    const small = A_SEGMENT_REDUCED * Math.min(this.segmentCount, SMALL_MAZE);
    return reducingWeight * (SETTING_UP + small + frameCount * aFrame);
  }
}

function sorting(count: number): number {
  return count * bitLength(count);
}
