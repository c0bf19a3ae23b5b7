import type { Flight, Span } from "../rules/geometry.js";
import type { Reducible } from "./shot.js";

// Work is counted in looks: the few operations on doubles that test a ray against one line. The other costs
// are rough counts of the same operations in the code, so no clock and no machine decides anything.

/** A sprint's bounce searches each family of lines, and then reflects. */
const A_SPRINTED_BOUNCE = 16;
/** The stepper's bounce does that with checked arithmetic, and makes a flight. */
const A_STEPPED_BOUNCE = 96;
/** Each frame sorts and sweeps a vertex, lays out its blocks, and takes its pieces through the first steps. */
const A_VERTEX_IN_A_FRAME = 24;
/** What even the smallest reduction takes, in vertices: its few dozen lists and tables. */
const SETTING_UP = 80;
/** Looking back from a target, and asking the exchange when the ray is there. */
const A_TARGET_IN_A_FRAME = 256;

/** What an operation on integers of some bits costs, where one on doubles costs 1. */
export function bigintWeight(bits: number): number {
  return bits <= 53 ? 1 : 6 + bits / 64;
}

/**
 * Tells `auto` when to stop stepping: once that has cost about as much as reducing the maze will. So a short
 * ray is never reduced, and a long one wastes no more than it must spend anyway.
 */
export class Patience<F extends Flight, S extends Span, V> {
  private readonly reducible: Reducible<F, S, V>;
  private readonly segmentCount: number;
  /** The targets whose passes are asked for. A stepped leg may have to look at them all. */
  private readonly watched: number;
  private spent = 0;
  private allowance: number;
  /** The crossings that the allowance covers; undefined once those are all. */
  private crossings: number | undefined = 0;

  constructor(reducible: Reducible<F, S, V>, segmentCount: number, watched: number) {
    this.reducible = reducible;
    this.segmentCount = segmentCount;
    this.watched = watched;
    this.allowance = this.reducing(0);
  }

  stepped(bounces: number, looks: number): void {
    this.spent += looks + bounces * (A_STEPPED_BOUNCE * this.reducible.steppingWeight + this.watched);
  }

  sprinted(bounces: number, looks: number): void {
    this.spent += looks + bounces * (A_SPRINTED_BOUNCE + this.watched);
  }

  /** Whether stepping has cost as much as one more question to an exchange that is already there. */
  get coversQuery(): boolean {
    return this.spent >= A_VERTEX_IN_A_FRAME * SETTING_UP * this.reducible.reducingWeight;
  }

  /** Crossings are counted only as far as this needs, for there may be very many. */
  get coversReduction(): boolean {
    while (this.spent >= this.allowance && this.crossings !== undefined) {
      const most = 4 * (this.crossings + this.segmentCount);
      const count = this.reducible.crossingsUpTo(most);
      this.crossings = count < most ? undefined : most;
      this.allowance = this.reducing(count);
    }
    return this.spent >= this.allowance;
  }

  private reducing(crossings: number): number {
    const { frameCount, reducingWeight } = this.reducible;
    const vertices = SETTING_UP + 2 * this.segmentCount + crossings;
    return (
      frameCount * reducingWeight * (A_VERTEX_IN_A_FRAME * vertices + A_TARGET_IN_A_FRAME * this.watched)
    );
  }
}
