import { firstWhere } from "@mirror-maze/integers";
import type { Exact } from "../../numbers/exact.js";
import { Rational } from "../../numbers/rational.js";
import { type Point, plus, times } from "../../numbers/vector.js";
import type { RayState } from "../rules/geometry.js";
import type { Span } from "../rules/sides.js";
import { isTurn } from "../rules/stepper.js";
import { lastAtMost } from "./search.js";
import { Timeline } from "./timeline.js";
import type { Checkpoint, Ending } from "./trajectory.js";

/** After so many seams in a row, a search finds the next bounce sooner than stepping does. */
const MOST_SEAMS_STEPPED = 256;

/** What some steps in the cell come to in the whole plane. */
interface Lift {
  readonly bounces: bigint;
  readonly shift: Point<Exact>;
}

/**
 * The timeline of a ray in a maze that repeats.
 *
 * The trajectory stays in one cell, where crossing a seam is a step like any bounce. Here it is lifted to the plane.
 * The true bounces and the shift from the cell are both sums over the subsegments met, so the hits give them.
 */
export class LiftedTimeline extends Timeline {
  /** Set once the ray is proved to meet nothing, though it never closes in the cell. */
  isFree = false;
  /** For the first so many checkpoints. */
  private readonly lifts: Lift[] = [];
  private readonly known = new WeakMap<RayState, Lift>();
  private madeEnding: Ending | undefined;

  /** A ray that meets nothing but seams has escaped, even if it closes in the cell. */
  override get ending(): Ending {
    const { ending } = this.trajectory;
    if (this.isFree || (ending.kind === "periodic" && this.bouncesOf(ending) === 0n)) {
      return { kind: "escaped", state: this.ray.start };
    }
    if (ending.kind !== "escaped") return ending;
    this.madeEnding ??= { kind: "escaped", state: this.bouncesFrom(this.bouncesOf(ending)).next().value };
    return this.madeEnding;
  }

  override lift(state: RayState): RayState {
    return { ...state, ...this.liftOf(state) };
  }

  /** It also ends before a long flight through seams, and may then be asked for the next bounce. */
  override *bouncesWithSpans(first: bigint): Generator<[state: RayState, span?: Span]> {
    const step = first === 0n ? 0n : this.lastStepWithin(first - 1n) + 1n;
    let lift: Lift | undefined;
    let seams = 0;
    for (const [state, span] of this.stepsFrom(step)) {
      lift = lift && span ? this.added(lift, span.owner, 1n) : this.liftAt(step);
      this.known.set(state, lift);
      seams = span?.glue?.isSeam ? seams + 1 : 0;
      if (seams === 0) yield [state, span];
      else if (seams === MOST_SEAMS_STEPPED) return;
    }
  }

  override lastEventBy(time: Exact): RayState {
    return this.isFree ? this.ray.start : super.lastEventBy(time);
  }

  /** The true bounces among the first so many steps. */
  bouncesIn(steps: bigint): bigint {
    return this.liftAt(steps).bounces;
  }

  private liftOf(state: RayState): Lift {
    const lift = this.known.get(state) ?? this.liftAt(state.bounces);
    this.known.set(state, lift);
    return lift;
  }

  private liftAt(steps: bigint): Lift {
    const { checkpoints } = this.trajectory;
    const at = firstWhere(1, checkpoints.length, (i) => checkpoints[i].state.bounces > steps) - 1;
    return this.carried(this.liftOfCheckpoint(at), checkpoints[at], steps);
  }

  private liftOfCheckpoint(index: number): Lift {
    const { lifts } = this;
    const { checkpoints } = this.trajectory;
    lifts[0] ??= { bounces: 0n, shift: this.ray.start.shift as Point<Exact> };
    for (let at = lifts.length - 1; at < index; at++) {
      lifts.push(this.carried(lifts[at], checkpoints[at], checkpoints[at + 1].state.bounces));
    }
    return lifts[index];
  }

  /** A checkpoint's lift, carried on until the ray has made so many steps. */
  private carried(lift: Lift, { state, leap }: Checkpoint, steps: bigint): Lift {
    const counts = new Map<number, bigint>();
    if (leap && steps > state.bounces) {
      const hits = new Array<bigint>(this.ray.geometry.segmentCount).fill(0n);
      const last = steps < leap.end.bounces ? steps : leap.end.bounces;
      leap.counter.addHits(hits, [{ leap, steps: last - state.bounces }]);
      for (const [owner, count] of hits.entries()) if (count > 0n) counts.set(owner, count);
      state = leap.end;
    }
    while (state.bounces < steps) {
      const event = this.stepper.next(state);
      if (!isTurn(event)) break;
      for (const { owner } of event.spans.slice(0, Number(steps - state.bounces))) {
        counts.set(owner, (counts.get(owner) ?? 0n) + 1n);
      }
      state = event.state;
    }
    return [...counts].reduce((sum, [owner, count]) => this.added(sum, owner, count), lift);
  }

  private added({ bounces, shift }: Lift, owner: number, count: bigint): Lift {
    const { subdivision } = this.ray.geometry;
    return {
      bounces: subdivision.segmentOf(owner) === undefined ? bounces : bounces + count,
      shift: plus(shift, times<Exact>(subdivision.jumpOf(owner), new Rational(count))),
    };
  }

  /** The most steps that hold at most so many true bounces. The trajectory must hold more. */
  private lastStepWithin(bounces: bigint): bigint {
    const { checkpoints, ending } = this.trajectory;
    let at = 0;
    while (at + 1 < checkpoints.length && this.liftOfCheckpoint(at + 1).bounces <= bounces) at++;
    const end = checkpoints[at + 1]?.state ?? (ending.kind === "periodic" ? ending.to : ending.state);
    const early = {
      steps: checkpoints[at].state.bounces,
      value: new Rational(this.liftOfCheckpoint(at).bounces),
    };
    const late = { steps: end.bounces, value: new Rational(this.liftOf(end).bounces) };
    return lastAtMost(new Rational(bounces), early, late, (steps) => ({
      steps,
      value: new Rational(this.bouncesIn(steps)),
    })).steps;
  }
}
