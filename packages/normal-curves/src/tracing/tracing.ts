import type { Triangle } from "../types.js";
import type { WorkCounter } from "../work-counter.js";
import type { History, StreetSpiral } from "./history.js";
import { type Register, Registers } from "./registers.js";
import {
  along,
  type Bit,
  type Curb,
  curbAt,
  endNumber,
  type Street,
  type StreetArm,
  type StreetShape,
  sideNumber,
  streetOf,
} from "./street.js";
import { StreetComplex } from "./street-complex.js";
import { Timelines } from "./timelines.js";
import { trace } from "./trace.js";

/** A step of the history, with all that it found. The guest's new arm is `before`, then the whole host. */
export interface Extension {
  readonly guest: Curb;
  readonly host: Curb;
  readonly spiral: StreetSpiral | undefined;
  /** The two streets' bounds on their curbs' sides. */
  readonly guestBound: bigint;
  readonly hostBound: bigint;
  readonly before: StreetArm;
  /** The host's arms at the end entered and the end left. */
  readonly near: StreetArm;
  readonly far: StreetArm;
}

/** A street that has lanes when the tracing ends. Each lane is then a whole component, or half of one. */
export interface FinalStreet {
  readonly street: Street;
  readonly shape: StreetShape;
  readonly firstLane: bigint;
  readonly width: bigint;
  /** The arm at each end, and the number of crossings on it. */
  readonly arms: readonly [StreetArm, StreetArm];
  readonly reaches: readonly [bigint, bigint];
  /** The number of crossings in a lane. */
  readonly length: bigint;
}

/** A curve traced to the end, with its history arranged for searching. It never changes. */
export class Tracing {
  readonly edgeCount: number;
  readonly streetCount: number;
  readonly history: History;
  /** The versions of each end, which are its arms, and the number of crossings on each. */
  readonly arms: Timelines;
  readonly reaches: Registers;
  readonly finalStreets = new Map<Street, FinalStreet>();
  /** The versions of each side, and the bound of each: its first lane, counted inwards. */
  readonly #sides: Timelines;
  readonly #bounds: Registers;

  constructor(triangles: readonly Triangle[], weights: readonly bigint[], work: WorkCounter) {
    const complex = new StreetComplex(triangles, weights, work);
    trace(complex);
    const { history, firstWidths } = complex;
    this.edgeCount = weights.length;
    this.streetCount = firstWidths.length;
    this.history = history;
    this.arms = this.#timelinesOf("ends");
    this.#sides = this.#timelinesOf("sides");
    this.#bounds = this.#replayBounds(firstWidths);
    this.reaches = this.sums(() => 1n, work);
    for (let street = 0; street < this.streetCount; street++) {
      if (!complex.registers.isZero(complex.widths[street]))
        this.finalStreets.set(street, this.#describe(complex, street));
    }
  }

  /** The arm that is a lone crossing of an edge. */
  edgeArm(edge: number): StreetArm {
    return endNumber(curbAt(edge, 1, 0));
  }

  /** Sums a value on each edge over every arm, in one pass. An arm's number is its register. */
  sums(valueOn: (edge: number) => bigint, work: WorkCounter): Registers {
    const { history } = this;
    const sums = new Registers(this.arms.versionCount);
    for (let edge = 0; edge < this.edgeCount; edge++) sums.set(this.edgeArm(edge), valueOn(edge));
    const current = this.arms.cursors();
    for (let step = 0; step < history.length; step++) {
      const host = history.host(step);
      const spiral = history.spiral(step);
      const end = endNumber(history.guest(step));
      const arm = this.arms.madeBy(step);
      sums.add(arm, current[endNumber(host)], current[endNumber(along(host))]);
      if (spiral) sums.set(arm, sums.get(arm) * spiral.turns);
      sums.add(arm, arm, current[end]);
      current[end] = arm;
      work.tick();
    }
    work.flush();
    return sums;
  }

  /** The first lane that a street kept to the end, counted inwards from a side. */
  boundOf(street: Street, side: Bit): bigint {
    return this.#bounds.get(this.#sides.last(2 * street + side));
  }

  /** The step that took a lane, counted inwards from a side. The street must have lost it. */
  lossOf(street: Street, side: Bit, depth: bigint): Extension {
    return this.#stepPassing(this.#sides, 2 * street + side, this.#bounds, depth);
  }

  /** The step that added an index, counted outwards to an end. */
  gainOf(street: Street, end: Bit, distance: bigint): Extension {
    return this.#stepPassing(this.arms, 2 * street + end, this.reaches, distance);
  }

  /** The step at which a thing's rising value went above a mark. */
  #stepPassing(timelines: Timelines, thing: number, values: Registers, mark: bigint): Extension {
    const version = timelines.firstPassing(thing, values.exceeding(mark));
    const step = timelines.stepOf(version);
    const guest = this.history.guest(step);
    const host = this.history.host(step);
    return {
      guest,
      host,
      spiral: this.history.spiral(step),
      guestBound: this.#bounds.get(this.#sides.before(sideNumber(guest), step)),
      hostBound: this.#bounds.get(this.#sides.before(sideNumber(host), step)),
      before: this.arms.before(endNumber(guest), step),
      near: this.arms.before(endNumber(host), step),
      far: this.arms.before(endNumber(along(host)), step),
    };
  }

  /** One function serves both kinds, so that the engine can inline it. */
  #timelinesOf(kind: "ends" | "sides"): Timelines {
    const { history } = this;
    return new Timelines(2 * this.streetCount, history.length, (step) =>
      kind === "ends" ? endNumber(history.guest(step)) : sideNumber(history.host(step)),
    );
  }

  #replayBounds(firstWidths: readonly bigint[]): Registers {
    const { history } = this;
    const bounds = new Registers(this.#sides.versionCount);
    for (const [street, width] of firstWidths.entries()) bounds.set(2 * street + 1, -width);
    const current = this.#sides.cursors();
    for (let step = 0; step < history.length; step++) {
      const guestSides = 2 * streetOf(history.guest(step));
      const spiral = history.spiral(step);
      const side = sideNumber(history.host(step));
      const bound: Register = this.#sides.madeBy(step);
      // A street's two bounds add up to minus its width.
      bounds.add(bound, current[guestSides], current[guestSides + 1]);
      if (spiral) bounds.set(bound, bounds.get(bound) * spiral.turns);
      bounds.subtract(bound, current[side], bound);
      current[side] = bound;
    }
    return bounds;
  }

  #describe({ shapes, registers, widths }: StreetComplex, street: Street): FinalStreet {
    const arms = [this.arms.last(2 * street), this.arms.last(2 * street + 1)] as const;
    const reaches = [this.reaches.get(arms[0]), this.reaches.get(arms[1])] as const;
    return {
      street,
      shape: shapes.get(street) ?? "strip",
      firstLane: this.boundOf(street, 0),
      width: registers.get(widths[street]),
      arms,
      reaches,
      length: reaches[0] + reaches[1],
    };
  }
}
