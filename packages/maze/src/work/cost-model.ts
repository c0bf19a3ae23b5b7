import { bitLength } from "@mirror-maze/integers";
import { LOOKS, WORK } from "./costs.js";

/** What the cost model needs to know of one ray in one maze. */
export interface Workload {
  /** The frames that a reduction would have. */
  readonly frameCount: number;
  /** What one exact operation costs, in operations on doubles: in a look, in a stepped bounce and in the reduction. */
  readonly lookWeight: number;
  readonly steppingWeight: number;
  readonly reducingWeight: number;
  readonly geometry: {
    readonly segmentCount: number;
    /** The maze's crossings if they are at most `most`, and otherwise `most`. */
    crossingsUpTo(most: number): number;
  };
}

/** However slow the stepper is, stepping through trapezoids goes on for this part of an induction's time. */
const LEAST_SHARE_OF_INDUCTION = 1 / 16;
/** A component's size is not known before the sweeps. One of up to this many segments is allowed for. */
const SMALL_COMPONENT = 10;
/** In a flow of so many directions, exact numbers are long enough to cost twice as much. */
const DIRECTIONS_TO_DOUBLE_COST = 2048;

/**
 * Tells `auto` when to go on to the next way of following a ray. It steps for about as long as the sweeps would take.
 * It then steps through the trapezoids as far as the stepper could go in the time of an induction, and only then
 * induces. So each stage costs about as much as was already spent, as in the ski-rental problem.
 */
export class CostModel {
  private readonly workload: Workload;
  /** The targets whose passes are asked for. A stepped leg may have to look at them all. */
  private readonly watched: number;
  /** The looks that stepping has taken. */
  private spent = 0;
  private steppedBounces = 0;
  private trapezoidBounces = 0;
  /** What the sweeps would take; 0 until the ray has spent enough to ask. */
  private sweepCost = 0;
  /** The crossings that `sweepCost` covers; undefined once those are all. */
  private crossings: number | undefined = 0;

  constructor(workload: Workload, watched: number) {
    this.workload = workload;
    this.watched = watched;
  }

  stepped(bounces: number, looks: number): void {
    const { lookWeight, steppingWeight } = this.workload;
    this.spend(bounces, looks * lookWeight, LOOKS.steppedBounce * steppingWeight);
  }

  steppedInDoubles(bounces: number, looks: number): void {
    this.spend(bounces, looks, LOOKS.bounceInDoubles);
  }

  steppedThroughTrapezoids(bounces: number): void {
    this.trapezoidBounces += bounces;
  }

  /** Whether stepping has cost as much as a question to an exchange that an earlier ray built. */
  get coversQuery(): boolean {
    return this.spent >= LOOKS.exchangeQuery * this.workload.reducingWeight;
  }

  /** Whether stepping has cost as much as the sweeps. Crossings are counted only as far as this needs. */
  get coversSweeps(): boolean {
    if (this.spent < LOOKS.emptyGraph) return false;
    const { geometry, frameCount } = this.workload;
    this.sweepCost ||= this.sweeping(0);
    while (this.spent >= this.sweepCost && this.crossings !== undefined) {
      const most = 4 * (this.crossings + geometry.segmentCount);
      const count = geometry.crossingsUpTo(most);
      this.crossings = count < most ? undefined : most;
      this.sweepCost = this.sweeping(count);
    }
    if (this.spent < this.sweepCost) return false;
    // Where the trapezoids would be little faster than the stepper, stepping must cover the induction too.
    if (this.spent > 3 * this.steppedBounces * this.trapezoidBounce) return true;
    const nodes = frameCount * Math.min(geometry.segmentCount, SMALL_COMPONENT);
    return this.spent >= this.sweepCost + this.inducing(nodes);
  }

  /** Whether stepping through so many bounces costs as much as reducing and inducing a flow in some directions. */
  coversFlow(directions: number, bounces: bigint): boolean {
    const nodes = directions * this.workload.geometry.segmentCount;
    // The numbers grow with the directions too.
    const cost =
      (this.sweeping(0, directions) + this.inducing(nodes)) * (1 + directions / DIRECTIONS_TO_DOUBLE_COST);
    return Number.isFinite(directions) && (Number(bounces) * this.spent) / this.steppedBounces >= cost;
  }

  /** The bounces that may yet be stepped through the trapezoids of a component, before it is better to induce. */
  bouncesBeforeInducing(nodes: number): number {
    const { trapezoidBounce, spent, steppedBounces } = this;
    const dearest = trapezoidBounce / LEAST_SHARE_OF_INDUCTION;
    const aBounce = Math.min(Math.max(spent / steppedBounces, trapezoidBounce), dearest);
    return Math.floor(this.inducing(nodes) / aBounce) - steppedBounces - this.trapezoidBounces;
  }

  private get trapezoidBounce(): number {
    return LOOKS.bounceThroughTrapezoids * this.workload.reducingWeight;
  }

  private spend(bounces: number, looks: number, aBounce: number): void {
    this.steppedBounces += bounces;
    this.spent += looks + bounces * (aBounce + this.watched);
  }

  private sweeping(crossings: number, frameCount = this.workload.frameCount): number {
    const { geometry, reducingWeight } = this.workload;
    // A crossing makes two more edges, and so costs as much as a segment.
    const vertices = 2 * (geometry.segmentCount + crossings);
    const aFrame = LOOKS.vertexSwept * sorting(vertices) + LOOKS.targetInFrame * this.watched;
    // Part of a sweep works on ranks alone, whatever the numbers.
    return ((1 + 3 * reducingWeight) / 4) * (LOOKS.emptyGraph + frameCount * aFrame);
  }

  private inducing(nodes: number): number {
    return this.workload.reducingWeight * (LOOKS.emptyExchange + LOOKS.nodeInduced * sorting(nodes));
  }
}

/** About the work of a rounded induction that takes a ray so many bounces far. Each segment makes a piece in each frame. */
export function expectedWork({ frameCount, geometry }: Workload, bounces: bigint): number {
  return WORK.pieceAndBit * frameCount * geometry.segmentCount * bitLength(bounces);
}

function sorting(count: number): number {
  return count * bitLength(count);
}
